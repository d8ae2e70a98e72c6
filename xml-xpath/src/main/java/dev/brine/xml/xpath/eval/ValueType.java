package dev.brine.xml.xpath.eval;

import dev.brine.xml.xpath.value.NodeSet;

/** The types of XPath's values. */
public enum ValueType {
    NODES("nodes"),
    NUMBER("a number"),
    STRING("a string"),
    BOOLEAN("a boolean"),
    /** The type of a variable before it has a value. */
    UNKNOWN("a variable");

    private final String description;

    ValueType(String description) {
        this.description = description;
    }

    public static ValueType of(Object value) {
        if (value instanceof NodeSet || value == Variable.NO_NODES) {
            return NODES;
        }
        return value instanceof String ? STRING : value instanceof Double ? NUMBER : BOOLEAN;
    }

    /** Returns the words for a value of this type in a message. */
    public String description() {
        return description;
    }
}

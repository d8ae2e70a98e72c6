package dev.brine.xml.xpath.eval;

import dev.brine.xml.xpath.value.NodeSet;

/** A reference to a variable. */
public final class Variable extends StoredValue {
    /** The value of a variable that was given no nodes, and so belongs to no document. */
    public static final Object NO_NODES = new Object();

    /** The position among the query's references. */
    public final int number;

    private final int slot;

    public Variable(int number, int slot) {
        super(ValueType.UNKNOWN);
        this.number = number;
        this.slot = slot;
    }

    @Override
    public ValueType typeIn(Evaluation run) {
        return ValueType.of(run.variables[number]);
    }

    @Override
    Object value(Focus focus) {
        Object value = focus.run.slots[slot];
        if (value == null) {
            Object given = focus.run.variables[number];
            value = given instanceof NodeSet nodes
                    ? nodes.summarised()
                    : given == NO_NODES ? NodeSet.empty(focus.index) : given;
            focus.run.slots[slot] = value;
        }
        return value;
    }
}

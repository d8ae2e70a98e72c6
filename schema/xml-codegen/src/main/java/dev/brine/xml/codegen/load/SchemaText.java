package dev.brine.xml.codegen.load;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;

/** Spells a schema's tree as XML with one element to a line, so that a line's number leads back to its node. */
final class SchemaText {
    static final String PREFIX = "brine.xs";

    private SchemaText() {}

    static String of(SchemaNode root) {
        // Only XML 1.1 can spell every character that a schema may hold.
        StringBuilder text = new StringBuilder("<?xml version=\"1.1\"?>");
        append(root, text);
        return text.toString();
    }

    private static void append(SchemaNode node, StringBuilder text) {
        text.append(node.parent == null ? "<" : "\n<").append(PREFIX + ":").append(node.kind);
        if (node.parent == null) {
            text.append(" xmlns:" + PREFIX + "=\"" + W3C_XML_SCHEMA_NS_URI + "\"");
        }
        node.namespaces.forEach((prefix, uri) -> attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri, text));
        node.attributes.forEach((name, value) -> attribute(name, withinInt(name, value), text));
        text.append('>');
        node.children.forEach(child -> append(child, text));
        text.append("</" + PREFIX + ":").append(node.kind).append('>');
    }

    /** A count may have any size, but the JDK reads only an int. */
    private static String withinInt(String name, String value) {
        return name.endsWith("Occurs") && value.matches("[1-9]\\d{9,}") ? "999999999" : value;
    }

    private static void attribute(String name, String value, StringBuilder text) {
        text.append(' ').append(name).append("=\"").append(escape(value)).append('"');
    }

    /** A value as it stands between double quotes. */
    static String escape(String value) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '&') {
                text.append("&amp;");
            } else if (c < ' ' || c == '"' || c == '<' || (c >= 0x7F && c <= 0x9F) || c == 0x2028) {
                text.append("&#").append((int) c).append(';');
            } else {
                text.append(c);
            }
        }
        return text.toString();
    }
}

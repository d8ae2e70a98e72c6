package dev.brine.xml.parser.edit;

/**
 * Where a node lies in the document. All that one reference brings from an entity with markup is one span.
 *
 * @param inEntity whether it is such a span
 */
public record ChildSpan(Kind kind, int start, int end, boolean inEntity) {
    public enum Kind {
        ELEMENT,
        /** White space as such, and not in references or CDATA. */
        BLANK,
        /** Any other text, or an unresolved entity. */
        TEXT,
        CDATA,
        /** A comment or an instruction. */
        REMARK
    }

    boolean holdsText() {
        return kind == Kind.TEXT || kind == Kind.CDATA;
    }
}

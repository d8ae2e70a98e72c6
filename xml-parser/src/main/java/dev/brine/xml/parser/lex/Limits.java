package dev.brine.xml.parser.lex;

/** The limits in force, and the error for passing each. */
public record Limits(
        int depth,
        int attributes,
        int nameBytes,
        long entityBytes,
        long entityRatio,
        int entityBytesHeld,
        int tokenBytes,
        int documentBytes) {

    public Fault tooDeep(int p) {
        return passed(p, "elements are nested more than " + depth + " deep", "DEPTH");
    }

    public Fault tooManyAttributes(int p) {
        return passed(p, "the element has more than " + attributes + " attributes", "ATTRIBUTES");
    }

    public Fault nameTooLong(int p) {
        return passed(p, "the name is longer than " + nameBytes + " bytes", "NAME_BYTES");
    }

    public Fault tooMuchExpansion(int p) {
        String what = "entities and attribute defaults expand to more than " + entityBytes + " bytes and more than "
                + entityRatio + " times the input";
        return passed(p, what, "ENTITY_BYTES or Limit.ENTITY_RATIO");
    }

    public Fault tooMuchHeld(int p) {
        String what = "entities and attribute defaults expand to more than " + entityBytesHeld + " bytes held at once";
        return passedBytes(p, what, entityBytesHeld, "ENTITY_BYTES_HELD");
    }

    public Fault tokenTooLong(int p) {
        String what = "one tag, comment or record takes more than " + tokenBytes + " bytes";
        return passedBytes(p, what, tokenBytes, "TOKEN_BYTES");
    }

    public Fault documentTooLong(int p) {
        return Fault.limit(
                p,
                "the document takes more than " + documentBytes + " bytes, the most that is parsed whole"
                        + " (Limit.DOCUMENT_BYTES); stream it with reader, events or elements");
    }

    private static Fault passedBytes(int p, String what, int bytes, String limit) {
        return bytes < ArraySizes.HIGHEST_LIMIT
                ? passed(p, what, limit)
                : Fault.limit(p, what + ", the most that Limit." + limit + " can be");
    }

    private static Fault passed(int p, String what, String limit) {
        return Fault.limit(p, what + "; if that is intended, raise Limit." + limit + " with withLimit");
    }
}

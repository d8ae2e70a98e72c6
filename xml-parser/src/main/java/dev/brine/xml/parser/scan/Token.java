package dev.brine.xml.parser.scan;

/** What one step of the scanner has read. These are ints, since storing an enum for each token costs more. */
public final class Token {
    /** No token: the scan has only entered or left an entity, or the fast lane has given up. */
    public static final int NOTHING = 0;

    public static final int START = 1;
    public static final int END = 2;
    public static final int TEXT = 3;
    public static final int CDATA_START = 4;
    public static final int CDATA_TEXT = 5;
    public static final int CDATA_END = 6;
    public static final int COMMENT = 7;
    public static final int INSTRUCTION = 8;

    /** Text that an entity look-up gave. */
    public static final int LITERAL = 9;

    /** A reference to an entity that is not resolved. */
    public static final int UNRESOLVED = 10;

    public static final int DECLARATION = 11;
    public static final int DOCTYPE = 12;

    /** Every token below this one has an event. */
    public static final int END_DOCUMENT = 13;

    /** The window ends inside the next token. */
    public static final int STARVED = 14;

    private Token() {}
}

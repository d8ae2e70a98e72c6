package dev.brine.xml.parser.lex;

/** The bounds on the parser's arrays. They stay well short of 2 GiB, so that looking ahead never overflows an index. */
public final class ArraySizes {
    /** The longest array that the parser scans or makes. */
    public static final int MOST = Integer.MAX_VALUE - (1 << 16);

    /** The highest limit on bytes in memory. It leaves room below {@link #MOST} for the last chunk that is read. */
    public static final int HIGHEST_LIMIT = Integer.MAX_VALUE - (1 << 20) + 1;

    private ArraySizes() {}

    /** Returns the length for an array that must hold {@code needed} items, and had better hold {@code wanted}. */
    public static int grown(long needed, long wanted) {
        if (needed > MOST) {
            throw new OutOfMemoryError("an array cannot hold " + needed + " items");
        }
        return (int) Math.min(Math.max(needed, wanted), MOST);
    }
}

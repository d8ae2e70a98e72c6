package dev.brine.xml.parser.lex;

import static dev.brine.xml.parser.lex.Words.HIGH_BITS;
import static dev.brine.xml.parser.lex.Words.ONES;

/**
 * Passes a run of characters in any script, a word at a time: text, an attribute value, CDATA or a comment. It passes
 * only what is sure to be good and reports no error. Whatever it stops at is left to the grammar.
 *
 * <p>Each word gives marks for the bytes that need a closer look. The next word does not depend on what that look
 * finds, so the processor can run ahead.
 */
public final class CharacterRun {
    /** This many bytes after the {@code safe} of {@link #pass} must be readable. It never stops beyond them. */
    public static final int REACH = Words.SIZE + QuickReferences.LONGEST;

    public static final CharacterRun TEXT = new CharacterRun(Utf8Sums.IN_TEXT, "<");
    public static final CharacterRun IN_QUOTES = new CharacterRun(Utf8Sums.IN_VALUE, "\"");
    public static final CharacterRun IN_APOSTROPHES = new CharacterRun(Utf8Sums.IN_VALUE, "'");
    public static final CharacterRun CDATA = new CharacterRun(Utf8Sums.IN_CDATA, "]]>");
    public static final CharacterRun COMMENT = new CharacterRun(Utf8Sums.IN_COMMENT, "--");

    /** What {@link #look} returns instead of flags if the run ends here. */
    private static final int STOP = -1;

    /** A flag which says that the run goes on in the other of the two loops. */
    private static final int SWITCH = 1;

    private final long closer;
    private final long closerMask;

    /** The bits of {@link Utf8Sums} that matter in this kind of run. */
    private final long sumMask;

    // The terms of asciiMarks.
    private final long swap;
    private final long floor;
    private final long afterBlanks;
    private final long soughtMask;
    private final long sought;

    private CharacterRun(int kind, String closer) {
        this.closer = Words.of(closer);
        closerMask = (1L << (Byte.SIZE * closer.length())) - 1;
        sumMask = (kind | Utf8Sums.DOUBTFUL) * ONES;
        boolean isText = kind == Utf8Sums.IN_TEXT;
        boolean isValue = kind == Utf8Sums.IN_VALUE;
        // Swapped, the characters after the controls are in the order & ' $ % " so a higher floor takes them in too.
        swap = isText || isValue ? Words.SWAP : 0;
        floor = from(isText ? ('&' ^ 6) + 1 : isValue ? ('"' ^ 6) + 1 : ' ');
        afterBlanks = from(isValue ? '\t' : '\n' + 1);
        // Without this bit, ">" looks like "<".
        soughtMask = (isText ? 0x7D : 0x7F) * ONES;
        sought = (isValue ? '<' : closer.charAt(0)) * ONES;
    }

    /** Returns where a result of {@link #pass} says that it stopped. */
    public static int end(long passed) {
        return (int) passed;
    }

    /** Returns the {@link Spans} flags of what was passed. */
    public static int flags(long passed) {
        return (int) (passed >>> Integer.SIZE);
    }

    /**
     * Passes characters up to the run's closer, something doubtful, or about {@code safe}. In that last case it may
     * stop inside a CRLF or a good reference, whose rest is plain text. In text it may stop inside {@code ]]>}.
     */
    public long pass(byte[] b, int start, int safe) {
        int p = start;
        int flags = 0;
        while (true) {
            long passed = b[p] < 0 ? mixed(b, p, safe, flags | Spans.WIDE) : ascii(b, p, safe, flags);
            p = end(passed);
            flags = flags(passed);
            if ((flags & SWITCH) != 0) {
                flags ^= SWITCH;
            } else if (b[p] == '&' && p < safe && QuickReferences.isGoodNumber(b, p)) {
                flags |= Spans.ESCAPED;
                p++;
            } else {
                return passed;
            }
        }
    }

    private long ascii(byte[] b, int start, int safe, int flags) {
        int p = start;
        for (; p < safe; p += Words.SIZE) {
            // In a value, tabs and line feeds matter only until they have set the flag.
            long blanks = (flags & Spans.ESCAPED) != 0 ? from('\n' + 1) : afterBlanks;
            long marks;
            while ((marks = asciiMarks(Words.at(b, p), blanks)) == 0) {
                if ((p += Words.SIZE) >= safe) {
                    return result(p, flags);
                }
            }
            do {
                int at = p + Words.first(marks);
                int found = look(b, at);
                if (found == STOP) {
                    return result(at, b[at] < 0 ? flags | SWITCH : flags);
                }
                flags |= found;
            } while ((marks &= marks - 1) != 0);
        }
        return result(p, flags);
    }

    /** Starts at a byte beyond ASCII, and goes on until four words in a row have none. */
    private long mixed(byte[] b, int start, int safe, int flags) {
        long carried = 0;
        int recent = 0;
        int p = start;
        for (; p < safe; p += Words.SIZE) {
            long low = Utf8Sums.ofFour(b, p) + carried;
            long high = Utf8Sums.ofFour(b, p + 4) + (low >>> Integer.SIZE);
            long sums = (low & 0xFFFFFFFFL) | (high << Integer.SIZE);
            for (long marks = sums & sumMask; marks != 0; marks &= marks - 1) {
                int at = p + Words.first(marks);
                if ((Long.lowestOneBit(marks) & (Utf8Sums.DOUBTFUL * ONES)) != 0) {
                    return result(lastStart(b, start, at), flags);
                }
                int found = look(b, at);
                if (found == STOP) {
                    return result(at, flags);
                }
                flags |= found;
            }
            carried = high >>> Integer.SIZE;
            recent = recent << Byte.SIZE | Long.bitCount(Words.at(b, p) & HIGH_BITS);
            if (recent == 0) {
                return result(p + Words.SIZE, flags | SWITCH);
            }
        }
        return result(carried == 0 ? p : lastStart(b, start, p), flags);
    }

    /** Marks controls, bytes beyond ASCII, and what may be markup here. It is exact up to the first beyond ASCII. */
    private long asciiMarks(long word, long blanks) {
        // Tab and line feed lie between the last two thresholds, which turns the answer of the first around for them.
        long plain = ((word ^ swap) + floor) ^ (word + from('\t')) ^ (word + blanks);
        long notSought = ((word & soughtMask) ^ sought) + from(1);
        return (~(plain & notSought) | word) & HIGH_BITS;
    }

    /** Returns the flags that a marked byte adds, or {@link #STOP}. */
    private int look(byte[] b, int p) {
        long word = Words.at(b, p);
        int c = (byte) word;
        if ((word & closerMask) == closer) {
            return STOP;
        } else if (c == '&') {
            return QuickReferences.isUsual(word) ? Spans.ESCAPED : STOP;
        } else if (c < ' ') {
            return c == '\n' || c == '\r' || c == '\t' ? Spans.ESCAPED : STOP;
        }
        return c == '<' || (c == '>' && p > 0 && b[p - 1] == ']') ? STOP : 0;
    }

    /** Returns what sets the high bit of each ASCII byte from {@code c} on, when added to a word. */
    private static long from(int c) {
        return (0x80 - c) * ONES;
    }

    /** Returns the start of the character before {@code p}, up to which everything has been checked. */
    private static int lastStart(byte[] b, int start, int p) {
        int last = Math.max(start, p - 1);
        while (last > start && Utf8Runs.isTrailing(b[last])) {
            last--;
        }
        return last;
    }

    private static long result(int end, int flags) {
        return (long) flags << Integer.SIZE | end;
    }
}

package dev.brine.xml.parser.input;

import dev.brine.xml.Location;
import dev.brine.xml.parser.lex.Words;

/** The line and column at a position, moved forward through UTF-8 bytes. LF, CR and CRLF each end a line. */
public final class LineCounter {
    long line = 1;
    long column = 1;
    long offset;
    boolean afterCarriageReturn;

    /** Whether this counter has met a CR. It only chooses the quicker way to count. */
    private boolean hasReturns;

    public LineCounter copy() {
        LineCounter copy = new LineCounter();
        copy.line = line;
        copy.column = column;
        copy.offset = offset;
        copy.afterCarriageReturn = afterCarriageReturn;
        return copy;
    }

    Location location(long length) {
        return Location.of(line, column, offset, length);
    }

    void advance(byte[] bytes, int from, int to) {
        if (from == to) {
            return;
        }
        int lineStart = lastLineStart(bytes, from, to);
        if (lineStart > from) {
            line += lineEnds(bytes, from, lineStart);
            column = 1;
        } else if (offset == 0 && Encoding.startsWithUtf8Mark(bytes, from, to)) {
            // The byte order mark takes no column.
            column--;
        }
        column += codePoints(bytes, lineStart, to);
        offset += to - from;
        afterCarriageReturn = bytes[to - 1] == '\r';
    }

    /** Returns the position after the last line end, or {@code from} if there is none. */
    private static int lastLineStart(byte[] bytes, int from, int to) {
        int p = to;
        for (; p - from >= Words.SIZE; p -= Words.SIZE) {
            long word = Words.at(bytes, p - Words.SIZE);
            long ends = Words.matches(word, '\n') | Words.matches(word, '\r');
            if (ends != 0) {
                return p - (Long.numberOfLeadingZeros(ends) >>> 3);
            }
        }
        while (p > from && bytes[p - 1] != '\n' && bytes[p - 1] != '\r') {
            p--;
        }
        return p;
    }

    /** Counts LF alone, which is quicker, until a CR shows up. */
    private int lineEnds(byte[] bytes, int from, int to) {
        if (!hasReturns) {
            long last = lastWord(bytes, from, to);
            int count = Long.bitCount(Words.matches(last, '\n'));
            long returns = Words.matches(last, '\r');
            for (int p = from; p <= to - Words.SIZE; p += Words.SIZE) {
                long word = Words.at(bytes, p);
                count += Long.bitCount(Words.matches(word, '\n'));
                // This is not exact for each byte, but leaves a high bit just if there is a CR.
                returns |= ((word ^ ('\r' * Words.ONES)) - Words.ONES) & ~word;
            }
            if ((returns & Words.HIGH_BITS) == 0 && !afterCarriageReturn) {
                return count;
            }
            hasReturns = true;
        }
        return lineEndsWithReturns(bytes, from, to);
    }

    private int lineEndsWithReturns(byte[] bytes, int from, int to) {
        int count = 0;
        long carry = afterCarriageReturn ? 0x80 : 0;
        for (int p = from; p <= to - Words.SIZE; p += Words.SIZE) {
            long word = Words.at(bytes, p);
            count += lineEndsIn(word, carry);
            carry = Words.matches(word, '\r') >>> 56;
        }
        return count + lineEndsIn(lastWord(bytes, from, to), carry);
    }

    /** An LF counts unless the byte before it was a CR. For the first byte, {@code carry} marks that. */
    private static int lineEndsIn(long word, long carry) {
        long returns = Words.matches(word, '\r');
        return Long.bitCount(returns | (Words.matches(word, '\n') & ~(returns << 8 | carry)));
    }

    private static int codePoints(byte[] bytes, int from, int to) {
        int count = to - from - trailingBytes(lastWord(bytes, from, to));
        for (int p = from; p <= to - Words.SIZE; p += Words.SIZE) {
            count -= trailingBytes(Words.at(bytes, p));
        }
        return count;
    }

    /** Trailing bytes have the high bit set and the next bit clear. */
    private static int trailingBytes(long word) {
        return Long.bitCount(word & ~(word << 1) & Words.HIGH_BITS);
    }

    /** Returns the bytes that are left after whole words, padded with zeros. */
    private static long lastWord(byte[] bytes, int from, int to) {
        int left = (to - from) & (Words.SIZE - 1);
        // Shifting in two steps gives zero when nothing is left, which one shift by 64 would not.
        return to < Words.SIZE
                ? Words.padded(bytes, from, to)
                : Words.at(bytes, to - Words.SIZE) >>> Byte.SIZE >>> (Byte.SIZE * (Words.SIZE - 1 - left));
    }
}

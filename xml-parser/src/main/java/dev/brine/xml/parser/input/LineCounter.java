package dev.brine.xml.parser.input;

import dev.brine.xml.Location;
import dev.brine.xml.parser.lex.Words;

/** The line and column at a position, moved forward through UTF-8 bytes. LF, CR and CRLF each end a line. */
public final class LineCounter {
    long line = 1;
    long column = 1;
    long offset;
    boolean afterCarriageReturn;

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
        int lineStart = to;
        while (lineStart > from && bytes[lineStart - 1] != '\n' && bytes[lineStart - 1] != '\r') {
            lineStart--;
        }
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

    private int lineEnds(byte[] bytes, int from, int to) {
        int count = 0;
        long carry = afterCarriageReturn ? 0x80 : 0;
        for (int p = from; p < to; p += Math.min(Words.SIZE, to - p)) {
            long word = p <= to - Words.SIZE ? Words.at(bytes, p) : Words.padded(bytes, p, to);
            long returns = Words.matches(word, '\r');
            // An LF counts unless the byte before it was a CR.
            count += Long.bitCount(returns | (Words.matches(word, '\n') & ~(returns << 8 | carry)));
            carry = returns >>> 56;
        }
        return count;
    }

    private static int codePoints(byte[] bytes, int from, int to) {
        int count = to - from;
        for (int p = from; p < to; p += Math.min(Words.SIZE, to - p)) {
            long word = p <= to - Words.SIZE ? Words.at(bytes, p) : Words.padded(bytes, p, to);
            // Trailing bytes have the high bit set and the next bit clear.
            count -= Long.bitCount(word & ~(word << 1) & Words.HIGH_BITS);
        }
        return count;
    }
}

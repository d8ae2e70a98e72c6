package dev.brine.xml.parser.input;

import dev.brine.xml.parser.lex.Words;
import java.nio.ByteBuffer;

/**
 * Watches input in a legacy charset for signs that it is really UTF-8: all of it so far has that form, with at least one
 * character of three bytes or more. Real legacy text ends the suspicion within a character or two.
 */
final class Utf8Suspicion {
    /** How far to look into a run of bytes beyond ASCII. It is fixed, so the answer does not depend on chunks. */
    private static final int REACH = 24;

    private boolean isPossible;
    private boolean sawLongCharacter;

    /** How many trailing bytes the last character still needs. */
    private int owed;

    Utf8Suspicion(boolean isPossible) {
        this.isPossible = isPossible;
    }

    /** Notes the bytes between two positions of a buffer. */
    void pass(ByteBuffer in, int from, int to) {
        byte[] bytes = in.array();
        int end = in.arrayOffset() + to;
        int p = in.arrayOffset() + from;
        while (isPossible && (p = owed == 0 ? Words.asciiEnd(bytes, p, end) : p) < end) {
            int c = bytes[p++] & 0xFF;
            if (owed > 0) {
                isPossible = (c & 0xC0) == 0x80;
                owed--;
            } else {
                isPossible = c >= 0xC2 && c <= 0xF4;
                owed = c < 0xE0 ? 1 : c < 0xF0 ? 2 : 3;
                sawLongCharacter |= owed > 1;
            }
        }
    }

    /** Tells whether {@link #holdsAhead} needs more bytes than the buffer has. */
    boolean needsMore(ByteBuffer in) {
        return isPossible && endOfRun(in) > in.limit();
    }

    /** Tells whether the suspicion holds to the end of the run at the buffer's position. */
    boolean holdsAhead(ByteBuffer in) {
        if (!isPossible) {
            return false;
        }
        Utf8Suspicion ahead = new Utf8Suspicion(true);
        ahead.sawLongCharacter = sawLongCharacter;
        ahead.owed = owed;
        ahead.pass(in, in.position(), endOfRun(in));
        return ahead.isPossible && ahead.sawLongCharacter;
    }

    /** Returns the position after the first ASCII byte, which shows whether the last character was whole. */
    private static int endOfRun(ByteBuffer in) {
        int p = in.position();
        while (p < in.limit() && p < in.position() + REACH && in.get(p) < 0) {
            p++;
        }
        return p + 1;
    }
}

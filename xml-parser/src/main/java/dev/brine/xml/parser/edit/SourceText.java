package dev.brine.xml.parser.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.parser.lex.Chars;
import org.jspecify.annotations.Nullable;

/** A document's UTF-8 form, seen as lines. */
final class SourceText {
    final byte[] bytes;
    final int length;

    /** Where the first line starts, which is after any byte order marks. */
    final int start;

    private final @Nullable String firstLineEnd;

    SourceText(byte[] bytes, int length) {
        this.bytes = bytes;
        this.length = length;
        int p = 0;
        while (has(p, "\u00EF\u00BB\u00BF")) {
            p += 3;
        }
        start = p;
        while (p < length && !isLineEnd(p)) {
            p++;
        }
        firstLineEnd = p < length ? lineEndAt(p) : null;
    }

    String text(int from, int to) {
        return new String(bytes, from, to - from, UTF_8);
    }

    /** Tells whether these bytes, given as characters below 256, stand at a position. */
    boolean has(int position, String expected) {
        for (int i = 0; i < expected.length(); i++) {
            if (position + i >= length || bytes[position + i] != (byte) expected.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the position after the next occurrence, or the length if there is none. */
    int after(int from, String wanted) {
        int p = from;
        while (p < length && !has(p, wanted)) {
            p++;
        }
        return Math.min(length, p + wanted.length());
    }

    /** Goes back over spaces and tabs. */
    int blanksBefore(int position) {
        int p = position;
        while (p > 0 && (bytes[p - 1] == ' ' || bytes[p - 1] == '\t')) {
            p--;
        }
        return p;
    }

    /** Goes on over spaces and tabs. */
    int blanksAfter(int position) {
        int p = position;
        while (p < length && (bytes[p] == ' ' || bytes[p] == '\t')) {
            p++;
        }
        return p;
    }

    /** Goes on over any white space. */
    int spaceAfter(int position) {
        int p = position;
        while (p < length && Chars.isSpace(bytes[p])) {
            p++;
        }
        return p;
    }

    /** Tells whether only indentation stands before a position on its line. A document of one line has no layout. */
    boolean startsLine(int position) {
        int p = blanksBefore(position);
        return p == start ? firstLineEnd != null : isLineEnd(p - 1);
    }

    boolean endsLine(int position) {
        return isLineEnd(blanksAfter(position));
    }

    boolean breaksLine(int from, int to) {
        for (int p = from; p < to; p++) {
            if (isLineEnd(p)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the spaces and tabs before a position. */
    String indentOf(int position) {
        return text(blanksBefore(position), position);
    }

    /** Returns the line end that stands right after a position or right before it, and otherwise the first one. */
    String lineEndNear(int position) {
        if (endsLine(position)) {
            return lineEndAt(blanksAfter(position));
        }
        int p = blanksBefore(position) - 1;
        if (p >= 0 && isLineEnd(p)) {
            return lineEndAt(p > 0 && has(p - 1, "\r\n") ? p - 1 : p);
        }
        return firstLineEnd == null ? "\n" : firstLineEnd;
    }

    private boolean isLineEnd(int position) {
        return position < length && (bytes[position] == '\n' || bytes[position] == '\r');
    }

    private String lineEndAt(int position) {
        return bytes[position] == '\n' ? "\n" : has(position, "\r\n") ? "\r\n" : "\r";
    }
}

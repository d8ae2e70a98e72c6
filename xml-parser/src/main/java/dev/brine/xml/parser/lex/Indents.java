package dev.brine.xml.parser.lex;

import dev.brine.xml.Text;
import org.jspecify.annotations.Nullable;

/** Shared copies of the commonest text there is: a line end, then only spaces or only tabs. */
public final class Indents {
    private static final int WIDEST = 4 * Words.SIZE;
    private static final Text[] SPACES = table(" ");
    private static final Text[] TABS = table("\t");

    private Indents() {}

    /** Returns the text of a span that is not empty, if it is an indent. */
    public static @Nullable Text find(byte[] bytes, int start, int to, boolean rawLineEnds) {
        int from = bytes[start] == '\r' && rawLineEnds && start + 1 < to ? start + 1 : start;
        int width = to - from - 1;
        if (bytes[from] != '\n') {
            return null;
        } else if (width == 0) {
            return SPACES[0];
        }
        int blank = bytes[from + 1];
        if (width > WIDEST || (blank != ' ' && blank != '\t') || to > bytes.length - Words.SIZE) {
            return null;
        }
        return countBlanks(bytes, from + 1, blank, width) < width ? null : indent(blank, width);
    }

    /** Returns the text from here to the next tag, if it is an indent. */
    public static @Nullable Text beforeTag(byte[] bytes, int from, boolean rawLineEnds) {
        int start = bytes[from] == '\r' && rawLineEnds ? from + 2 : from + 1;
        if (start >= bytes.length - WIDEST - Words.SIZE || bytes[start - 1] != '\n') {
            return null;
        }
        int blank = bytes[start] == '\t' ? '\t' : ' ';
        int width = countBlanks(bytes, start, blank, WIDEST);
        return bytes[start + width] != '<' ? null : indent(blank, width);
    }

    /** Counts a run of one byte, in as many whole words as it takes to cover {@code enough} bytes. */
    private static int countBlanks(byte[] bytes, int start, int blank, int enough) {
        int count = 0;
        long others;
        while ((others = Words.at(bytes, start + count) ^ (blank * Words.ONES)) == 0 && count + Words.SIZE < enough) {
            count += Words.SIZE;
        }
        return count + Words.first(others);
    }

    private static Text indent(int blank, int width) {
        return blank == ' ' ? SPACES[width] : TABS[width];
    }

    private static Text[] table(String blank) {
        Text[] table = new Text[WIDEST + 1];
        StringBuilder text = new StringBuilder("\n");
        for (int width = 0; width <= WIDEST; width++) {
            table[width] = Text.of(text.toString());
            text.append(blank);
        }
        return table;
    }
}

package dev.brine.xml.parser.lex;

import dev.brine.xml.Text;
import org.jspecify.annotations.Nullable;

/** Shared copies of the commonest text there is: a line feed, then only spaces or only tabs. */
public final class Indents {
    private static final int WIDEST = 4 * Words.SIZE;
    private static final Text[] SPACES = table(" ");
    private static final Text[] TABS = table("\t");

    private Indents() {}

    /** Returns the text of a span that is not empty, if it is an indent. */
    public static @Nullable Text find(byte[] bytes, int from, int to) {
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
        int p = from + 1;
        long others;
        while ((others = Words.at(bytes, p) ^ (blank * Words.ONES)) == 0 && p + Words.SIZE < to) {
            p += Words.SIZE;
        }
        return p + Words.first(others) < to ? null : blank == ' ' ? SPACES[width] : TABS[width];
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

package dev.brine.xml.parser.lex;

import java.util.Arrays;

/** Recognises good references to characters and to the predefined entities. {@link Lexer#reference} has the whole rule. */
final class QuickReferences {
    /** The most bytes that {@link #isGoodNumber} reads. */
    static final int LONGEST = 12;

    private static final String[] USUAL = {
        "&lt;", "&gt;", "&amp;", "&quot;", "&apos;", "&#xA;", "&#xD;", "&#10;", "&#13;", "&#34;", "&#39;"
    };

    /** A multiplier that gives each usual reference a slot of its own. */
    private static final int SPREAD = 0x4E8CF723;

    private static final int SLOT_BITS = 4;
    private static final long[] WORDS = new long[1 << SLOT_BITS];

    /** An empty slot keeps its mask of all ones, and its word of zero matches nothing that starts with an ampersand. */
    private static final long[] MASKS = new long[1 << SLOT_BITS];

    static {
        Arrays.fill(MASKS, -1);
        for (String reference : USUAL) {
            long word = Words.of(reference);
            WORDS[slot(word)] = word;
            MASKS[slot(word)] = (1L << (Byte.SIZE * reference.length())) - 1;
        }
    }

    private QuickReferences() {}

    /** Tells whether a word starts with a usual reference. A branch on the name would often be mispredicted. */
    static boolean isUsual(long word) {
        int slot = slot(word);
        return (word & MASKS[slot]) == WORDS[slot];
    }

    /** Tells whether the ampersand at {@code start} is sure to begin a good character reference. */
    static boolean isGoodNumber(byte[] b, int start) {
        boolean hex = b[start + 2] == 'x';
        int p = start + (hex ? 3 : 2);
        int value = 0;
        for (int digit; p < start + LONGEST - 2 && (digit = Chars.digit(b[p], hex ? 16 : 10)) >= 0; p++) {
            value = value * (hex ? 16 : 10) + digit;
        }
        // Without digits the value is 0, which is no character.
        return b[start + 1] == '#' && b[p] == ';' && Chars.isChar(value);
    }

    private static int slot(long word) {
        return ((int) word * SPREAD) >>> (Integer.SIZE - SLOT_BITS);
    }
}

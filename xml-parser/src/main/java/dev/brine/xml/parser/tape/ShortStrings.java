package dev.brine.xml.parser.tape;

import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.lex.Words;
import org.jspecify.annotations.Nullable;

/**
 * Shares the strings of short values within one large document, since most are codes from a small set. Entries are
 * immutable, so threads may race.
 */
public final class ShortStrings {
    /** A smaller document would not earn back the table. */
    public static final int WORTHWHILE_BYTES = 64 * 1024;

    private static final int SLOT_BITS = 9;

    private final @Nullable Entry[] entries = new Entry[1 << SLOT_BITS];

    private record Entry(long word, String text) {}

    /** Decodes a span that has nothing to unescape. */
    String decode(byte[] bytes, int from, int to, int flags) {
        int length = to - from;
        if (length == 0 || length > Words.SIZE || from > bytes.length - Words.SIZE) {
            return Spans.text(bytes, from, to, flags, false);
        }
        // No text holds a zero byte, so the padded word is the whole span.
        long word = Words.at(bytes, from) & (-1L >>> (Long.SIZE - Byte.SIZE * length));
        int slot = Words.hash(word, SLOT_BITS);
        Entry entry = entries[slot];
        if (entry != null && entry.word() == word) {
            return entry.text();
        }
        String text = Spans.text(bytes, from, to, flags, false);
        // Only about one miss in thirty replaces an entry, so that values which never repeat cost little.
        if (entry == null || Words.hash(from, 5) == 0) {
            entries[slot] = new Entry(word, text);
        }
        return text;
    }
}

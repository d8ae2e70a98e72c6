package dev.brine.xml.parser.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link TagPiece} at a place where the guesses were wrong, and makes it if it is new. It takes only names
 * that the grammar has checked, and only the usual spelling, with no space around the equals sign.
 */
public final class TagPieces {
    private static final int SLOT_BITS = 10;

    /** A full slot takes no more, so no input makes look-ups slow or the pieces many. */
    private static final int MOST_IN_SLOT = 6;

    private final @Nullable TagPiece[] slots = new TagPiece[1 << SLOT_BITS];
    private int count;

    /** Returns how many pieces have been made. */
    int count() {
        return count;
    }

    /** Finds the piece of an element's start tag that begins at {@code start}, and goes on from {@code from}. */
    @Nullable
    TagPiece find(SymbolTable names, Symbol element, byte[] b, int start, int from, int safe) {
        int p = from;
        while (p < safe && Chars.isSpace(b[p])) {
            p += b[p] == ' ' ? Words.first(Words.at(b, p) ^ (' ' * Words.ONES)) : 1;
        }
        if (p >= safe) {
            return null;
        } else if (b[p] == '>' || (b[p] == '/' && b[p + 1] == '>')) {
            return piece(b, start, b[p] == '>' ? p + 1 : p + 2, element, null);
        }
        Symbol attribute = p > from ? names.find(b, p) : null;
        if (attribute == null) {
            return null;
        }
        p += attribute.length;
        return b[p] == '=' && (b[p + 1] == '"' || b[p + 1] == '\'') ? piece(b, start, p + 2, element, attribute) : null;
    }

    private @Nullable TagPiece piece(byte[] b, int start, int end, Symbol element, @Nullable Symbol attribute) {
        int key = (element.number << 16) + ((attribute == null ? 0 : attribute.number) << 7) + end - start;
        int slot = (key * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS);
        int inSlot = 0;
        for (TagPiece piece = slots[slot]; piece != null; piece = piece.inSameSlot, inSlot++) {
            if (piece.element == element
                    && piece.length == end - start
                    && (piece.startsAt(b, start) || piece.standsAt(b, start, end))) {
                return piece;
            }
        }
        return inSlot < MOST_IN_SLOT && end - start <= 3 * KnownBytes.LONGEST_FAST
                ? add(slot, new TagPiece(Arrays.copyOfRange(b, start, end), element, attribute), element)
                : null;
    }

    private TagPiece add(int slot, TagPiece piece, Symbol element) {
        piece.inSameSlot = slots[slot];
        slots[slot] = piece;
        count++;
        if (element.endTag == TagPiece.NONE) {
            element.endTag = new TagPiece("</".concat(element.text).concat(">").getBytes(UTF_8), element, null);
            element.content = TagPiece.placeholder();
            count += 2;
        }
        return piece;
    }
}

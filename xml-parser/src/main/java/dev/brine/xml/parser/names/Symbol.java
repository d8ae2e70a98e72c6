package dev.brine.xml.parser.names;

import dev.brine.xml.parser.lex.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One spelling of an element or attribute name. It is checked and split once, when first seen. */
public final class Symbol {
    /** The longest name that {@link #startsAt} can confirm. */
    public static final int QUICK = 8 * Words.SIZE;

    /** The longest name that fits two words together with the byte that ends it. */
    static final int SHORT = 2 * Words.SIZE - 1;

    /** A namespace to which no prefix is ever bound, which sends a name down the slow path. */
    static final Uri STALE = new Uri("");

    public final String text;
    public final int length;

    /** The tag in which this name was last an attribute, to find duplicates in constant time. */
    public long stamp;

    /** The name's id as an element, while {@link #isReadyAsElement}. */
    public int elementId;

    /** The name's id as an attribute, while {@link #isReadyAsAttribute}. At other times it still leads here. */
    public int attributeId;

    // The names that came next the last time. They are only guesses, which the input must confirm.
    public Symbol firstChild = this;
    public Symbol nextSibling = this;
    public Symbol firstAttribute = this;
    public Symbol nextAttribute = this;

    /** Whether the DTD gives this element attribute defaults or types, which the fast path knows nothing of. */
    boolean hasRules;

    final byte[] bytes;
    final long firstWord;
    final long secondWord;
    final String local;
    final Prefix elementPrefix;
    final Prefix attributePrefix;
    final boolean isDeclaration;
    Uri elementUri = STALE;
    Uri attributeUri = STALE;

    /** The namespace in which this name was last resolved, and its id there. */
    @Nullable
    Uri lastUri;

    int lastId;

    private final long firstMask;
    private final long secondMask;
    private final long lastWord;

    Symbol(String text, byte[] bytes, String local, Prefix elementPrefix, Prefix attributePrefix, boolean declares) {
        this.text = text;
        this.bytes = bytes;
        this.length = bytes.length;
        this.local = local;
        this.elementPrefix = elementPrefix;
        this.attributePrefix = attributePrefix;
        this.isDeclaration = declares;
        firstWord = Words.padded(bytes, 0, length);
        secondWord = Words.padded(bytes, Words.SIZE, length);
        lastWord = length > SHORT ? Words.at(bytes, length - Words.SIZE) : 0;
        firstMask = mask(length);
        secondMask = mask(length - Words.SIZE);
    }

    public boolean isReadyAsElement() {
        return elementUri == elementPrefix.uri;
    }

    public boolean isReadyAsAttribute() {
        return attributeUri == attributePrefix.uri;
    }

    public boolean hasRules() {
        return hasRules;
    }

    /** Tells whether this is {@code xmlns} or has that prefix. */
    public boolean isDeclaration() {
        return isDeclaration;
    }

    /** Returns the prefix that this {@code xmlns} attribute declares, which is empty for the default namespace. */
    public String declaredPrefix() {
        return elementPrefix.text.isEmpty() ? "" : local;
    }

    /**
     * Tells whether the input starts with this name at {@code p}, where {@link #QUICK} bytes must be readable. For a
     * name longer than that it says no.
     */
    public boolean startsAt(byte[] input, int p) {
        long head = ((Words.at(input, p) & firstMask) ^ firstWord)
                | ((Words.at(input, p + Words.SIZE) & secondMask) ^ secondWord);
        return head == 0 && (length <= 2 * Words.SIZE || tailStartsAt(input, p));
    }

    /** The last word overlaps the one before it, so that it needs no mask. */
    private boolean tailStartsAt(byte[] input, int p) {
        if (length > QUICK || Words.at(input, p + length - Words.SIZE) != lastWord) {
            return false;
        }
        for (int i = 2 * Words.SIZE; i < length - Words.SIZE; i += Words.SIZE) {
            if (Words.at(input, p + i) != Words.at(bytes, i)) {
                return false;
            }
        }
        return true;
    }

    public boolean standsAt(byte[] input, int from, int to) {
        return Arrays.equals(bytes, 0, length, input, from, to);
    }

    private static long mask(int count) {
        return count <= 0 ? 0 : count >= Words.SIZE ? -1 : (1L << (8 * count)) - 1;
    }
}

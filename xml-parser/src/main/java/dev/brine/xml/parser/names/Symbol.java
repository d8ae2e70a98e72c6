package dev.brine.xml.parser.names;

import dev.brine.xml.parser.lex.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One spelling of an element or attribute name. It is checked and split once, when first seen. */
public final class Symbol {
    /** The longest name that {@link #startsAt} can confirm. */
    public static final int LONGEST_FAST = 8 * Words.SIZE;

    /** The longest name that fits two words together with the byte that ends it. */
    static final int LONGEST_SHORT = 2 * Words.SIZE - 1;

    /** A namespace to which no prefix is ever bound. A name marked with it is never ready, so it is resolved anew. */
    static final Uri STALE = new Uri("");

    public final String text;
    public final int length;

    /** Whether this is {@code xmlns} or has that prefix. */
    public final boolean isDeclaration;

    /** The number of the last tag that had this attribute. Meeting that number again means that it is repeated. */
    public long stamp;

    /** The name's id as an element. It is right only while {@link #isReadyAsElement}. */
    public int elementId;

    /**
     * The name's id as an attribute. {@link SymbolTable#symbol} always maps it back to this symbol, but its namespace
     * is right only while {@link #isReadyAsAttribute}.
     */
    public int attributeId;

    // The names that came next the last time. They are only guesses, which the input must confirm.
    public Symbol firstChild = this;
    public Symbol nextSibling = this;
    public Symbol firstAttribute = this;
    public Symbol nextAttribute = this;

    /** Whether the DTD gives this element attribute defaults or types, so that each of its tags needs completing. */
    public boolean hasRules;

    final byte[] bytes;

    // The first sixteen bytes, padded with zeros.
    final long firstWord;
    final long secondWord;

    final String local;

    // The two differ for a name without a prefix, since the default namespace applies only to elements.
    final Prefix elementPrefix;
    final Prefix attributePrefix;

    // The namespaces for which elementId and attributeId were resolved.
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
        lastWord = length > LONGEST_SHORT ? Words.at(bytes, length - Words.SIZE) : 0;
        firstMask = mask(length);
        secondMask = mask(length - Words.SIZE);
    }

    /** Tells whether {@link #elementId} was resolved in the namespace that the prefix has now. */
    public boolean isReadyAsElement() {
        return elementUri == elementPrefix.uri;
    }

    public boolean isReadyAsAttribute() {
        return attributeUri == attributePrefix.uri;
    }

    /** Returns the prefix that this {@code xmlns} attribute declares, which is empty for the default namespace. */
    public String declaredPrefix() {
        return elementPrefix.text.isEmpty() ? "" : local;
    }

    /**
     * Tells whether the input starts with this name at {@code p}, where {@link #LONGEST_FAST} bytes must be readable.
     * For a name longer than that it says no.
     */
    public boolean startsAt(byte[] input, int p) {
        long head = ((Words.at(input, p) & firstMask) ^ firstWord)
                | ((Words.at(input, p + Words.SIZE) & secondMask) ^ secondWord);
        return head == 0 && (length <= 2 * Words.SIZE || tailStartsAt(input, p));
    }

    /** The last word overlaps the one before it, so that it needs no mask. */
    private boolean tailStartsAt(byte[] input, int p) {
        if (length > LONGEST_FAST || Words.at(input, p + length - Words.SIZE) != lastWord) {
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

package dev.brine.xml.parser.names;

import dev.brine.xml.parser.lex.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One spelling of an element or attribute name. It is checked and split once, when first seen. */
public final class Symbol {
    /** The longest name that fits two words together with the bracket that ends its tag. */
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
    private final long firstClosing;
    private final long secondClosing;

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
        byte[] closing = Arrays.copyOf(bytes, length + 1);
        closing[length] = '>';
        firstClosing = Words.padded(closing, 0, closing.length);
        secondClosing = Words.padded(closing, Words.SIZE, closing.length);
        firstMask = mask(closing.length);
        secondMask = mask(closing.length - Words.SIZE);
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

    /** Tells whether this name and {@code >} stand at {@code p}. Near the limit it may fail to see that they do. */
    public boolean closesAt(byte[] input, int p, int limit) {
        if (length > SHORT) {
            return length < limit - p && input[p + length] == '>' && standsAt(input, p, p + length);
        }
        return p < limit - SHORT
                && (((Words.at(input, p) ^ firstClosing) & firstMask)
                                | ((Words.at(input, p + Words.SIZE) ^ secondClosing) & secondMask))
                        == 0;
    }

    public boolean standsAt(byte[] input, int from, int to) {
        return Arrays.equals(bytes, 0, length, input, from, to);
    }

    private static long mask(int count) {
        return count <= 0 ? 0 : count >= Words.SIZE ? -1 : (1L << (8 * count)) - 1;
    }
}

package dev.brine.xml.parser.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.parser.lex.Words;
import org.jspecify.annotations.Nullable;

/** One spelling of an element or attribute name. It is checked and split once, when first seen. */
public final class Symbol extends KnownBytes {
    /** The longest name that fits two words together with the byte that ends it. */
    static final int LONGEST_SHORT = 2 * Words.SIZE - 1;

    /** A namespace to which no prefix is ever bound. A name marked with it is never ready, so it is resolved anew. */
    static final Uri STALE = new Uri("");

    public final String text;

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

    /** The element's end tag, once a start tag of it has been seen twice. Its guesses are for the next sibling. */
    public TagPiece endTag = TagPiece.NONE;

    /** Holds the guesses for the element's first child. */
    public TagPiece content = TagPiece.NONE;

    /** Whether the DTD gives this element attribute defaults or types, so that each of its tags needs completing. */
    public boolean hasRules;

    /** Tells the symbols of one table apart. */
    final int number;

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

    Symbol(String text, int number, String local, Prefix elementPrefix, Prefix attributePrefix, boolean declares) {
        super(text.getBytes(UTF_8));
        this.text = text;
        this.number = number;
        this.local = local;
        this.elementPrefix = elementPrefix;
        this.attributePrefix = attributePrefix;
        this.isDeclaration = declares;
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

    /** Returns the prefix if it needs a declaration and has none in scope, or else null. */
    public @Nullable String unboundPrefix() {
        return elementPrefix.uri == null && !isDeclaration ? elementPrefix.text : null;
    }

    public boolean hasPrefix() {
        return !elementPrefix.text.isEmpty();
    }
}

package dev.brine.xml.parser.names;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.parser.lex.Words;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Interns names. Each spelling has a {@link Symbol}, and each pair of spelling and namespace has an id, which is what
 * the tape holds.
 *
 * <p>A small cache keyed by the name's bytes stands before a {@code HashMap}. Names that collide only miss the cache,
 * and the map turns colliding strings into a tree, so no input makes look-ups slow.
 */
public final class SymbolTable {
    private static final int CACHE_BITS = 11;

    /** About this many names are interned in the JVM too, which makes comparing them with literals quick. */
    private static final int INTERNED = 512;

    /** What a name or a piece of a tag costs beyond its bytes, roughly. */
    private static final int OVERHEAD = 256;

    /** Numbers the tags for {@link Symbol#stamp}. It is never reset, since the symbols serve later parses too. */
    public long stamp;

    final boolean namespaces;
    final Uri noNamespace = new Uri("");

    /** The prefix of unprefixed attributes, to which the default namespace does not apply. */
    private final Prefix noPrefix = new Prefix("", noNamespace);

    private final @Nullable Symbol[] cache = new Symbol[1 << CACHE_BITS];
    private final TagPieces pieces = new TagPieces();
    private final Map<String, Symbol> byText = new HashMap<>();
    private final Map<String, Prefix> prefixes = new HashMap<>();
    private final Map<String, Uri> uris = new HashMap<>();
    private final Map<Resolved, Integer> ids = new HashMap<>();

    // Indexed by id. Entries are only ever added, so a document can keep the array while the table serves others.
    private Name[] names = new Name[64];
    private Symbol[] symbols = new Symbol[64];

    private int size;
    private long weight;

    /** A spelling in a namespace. Both hash by identity, so input cannot make them collide. */
    private record Resolved(Symbol symbol, Uri uri) {
        // The methods that a record generates take tens of milliseconds to link on first use.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Resolved that && symbol == that.symbol && uri == that.uri;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(symbol) + System.identityHashCode(uri);
        }
    }

    public SymbolTable(boolean namespaces) {
        this.namespaces = namespaces;
        uris.put("", noNamespace);
        prefix("").uri = noNamespace;
        prefix("xml").uri = uri(Namespace.XML);
        // Until it has read a tag, a scan takes its guesses from the symbol with id 0, so there must be one.
        intern("xmlns");
    }

    /**
     * Finds a known name at {@code p}, if it is in the cache and is followed by something that ends a name. {@link
     * Symbol#LONGEST_FAST} bytes and a word must be readable.
     */
    public @Nullable Symbol find(byte[] input, int p) {
        long first = Words.at(input, p);
        long second = 0;
        long stops = Words.nameStops(first);
        if (stops != 0) {
            first &= Words.before(stops);
        } else {
            second = Words.at(input, p + Words.SIZE);
            stops = Words.nameStops(second);
            if (stops == 0) {
                return findLong(input, p);
            }
            second &= Words.before(stops);
        }
        // No name holds a zero byte, so the two padded words are the whole name.
        int slot = slot(first, second, 0);
        Symbol symbol = cache[slot];
        if (symbol != null && symbol.firstWord == first && symbol.secondWord == second) {
            return symbol;
        }
        symbol = cache[slot ^ 1];
        return symbol != null && symbol.firstWord == first && symbol.secondWord == second ? symbol : null;
    }

    /**
     * Finds the piece of a start tag at {@code p} and teaches it to the one before, or returns {@link TagPiece#NONE}.
     * {@code element} is null for the tag's first piece.
     * {@link Symbol#LONGEST_FAST} bytes and two words after {@code safe} must be readable.
     */
    public TagPiece findPiece(byte[] input, int p, int safe, @Nullable Symbol element, TagPiece previous) {
        TagPiece guess = previous.guessAt(input, p);
        if (guess != TagPiece.NONE) {
            return guess;
        }
        Symbol owner = element != null ? element : find(input, p + 1);
        if (owner == null) {
            return TagPiece.NONE;
        }
        TagPiece piece = pieces.find(this, owner, input, p, element != null ? p : p + 1 + owner.length, safe);
        if (piece == null) {
            return TagPiece.NONE;
        }
        previous.learn(piece);
        return piece;
    }

    /** Returns the symbol of a name that has been checked. */
    public Symbol intern(String text) {
        Symbol symbol = byText.get(text);
        if (symbol == null) {
            symbol = create(text);
            byText.put(text, symbol);
        }
        int slot = symbol.length > Symbol.LONGEST_SHORT
                ? longSlot(symbol.bytes, 0, symbol.length)
                : slot(symbol.firstWord, symbol.secondWord, 0);
        if (cache[slot] != symbol) {
            cache[slot ^ 1] = cache[slot] == null ? cache[slot ^ 1] : cache[slot];
            cache[slot] = symbol;
        }
        return symbol;
    }

    /** Says whether the DTD can change an element's tags. If it can, the element is never ready. */
    public void setHasRules(String element, boolean hasRules) {
        Symbol symbol = intern(element);
        symbol.hasRules = hasRules;
        symbol.elementUri = Symbol.STALE;
    }

    public Symbol symbol(int id) {
        return symbols[id];
    }

    public Name[] names() {
        return names;
    }

    /** Returns roughly how many bytes the table holds. */
    public long weight() {
        return weight + (long) pieces.count() * OVERHEAD;
    }

    /** Adds a name that another table resolved, and returns its id here. */
    public int adopt(Name name) {
        return idOf(intern(name.qualified()), uri(name.namespace()));
    }

    int idOf(Symbol symbol, Uri uri) {
        if (symbol.lastUri != uri) {
            // Most names only ever have one namespace, so the map is used only from the second on.
            Integer known = null;
            if (symbol.lastUri != null) {
                ids.put(new Resolved(symbol, symbol.lastUri), symbol.lastId);
                known = ids.get(new Resolved(symbol, uri));
            }
            symbol.lastId = known != null ? known : add(symbol, nameOf(symbol, uri));
            symbol.lastUri = uri;
        }
        return symbol.lastId;
    }

    Prefix prefix(String text) {
        Prefix prefix = prefixes.get(text);
        if (prefix == null) {
            prefix = new Prefix(text, null);
            prefixes.put(text, prefix);
        }
        return prefix;
    }

    Uri uri(String text) {
        Uri uri = uris.get(text);
        if (uri == null) {
            uri = new Uri(shared(text));
            uris.put(text, uri);
            weight += OVERHEAD + text.length();
        }
        return uri;
    }

    private @Nullable Symbol findLong(byte[] input, int start) {
        int end = start + 2 * Words.SIZE;
        long stops;
        while ((stops = Words.nameStops(Words.at(input, end))) == 0 && end < start + Symbol.LONGEST_FAST) {
            end += Words.SIZE;
        }
        end += Words.first(stops);
        int slot = longSlot(input, start, end);
        Symbol symbol = cache[slot];
        if (symbol != null && symbol.length == end - start && symbol.startsAt(input, start)) {
            return symbol;
        }
        symbol = cache[slot ^ 1];
        return symbol != null && symbol.length == end - start && symbol.startsAt(input, start) ? symbol : null;
    }

    private static int longSlot(byte[] input, int start, int end) {
        long last = Words.at(input, end - Words.SIZE) * 31 + (end - start);
        return slot(Words.at(input, start), Words.at(input, start + Words.SIZE), last);
    }

    /** Hashes a name's words. Multiplying by the golden ratio spreads them over the top bits. */
    private static int slot(long first, long second, long last) {
        long mixed = first + Long.rotateLeft(second, 13) + last;
        return (int) ((mixed * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
    }

    private Symbol create(String text) {
        int colon = text.indexOf(':');
        boolean split = namespaces || isXmlName(text);
        String prefixText = split && colon > 0 ? text.substring(0, colon) : "";
        String local = split ? text.substring(colon + 1) : text;
        Prefix prefix = prefix(prefixText);
        boolean declares = namespaces && (text.equals("xmlns") || prefixText.equals("xmlns"));
        Symbol symbol = new Symbol(
                text, size, local, namespaces ? prefix : noPrefix, prefixText.isEmpty() ? noPrefix : prefix, declares);
        weight += 3L * symbol.length;
        symbol.attributeId = idOf(symbol, declares ? uri(Namespace.XMLNS) : uriOrNone(symbol.attributePrefix));
        return symbol;
    }

    private Uri uriOrNone(Prefix prefix) {
        return prefix.uri == null ? noNamespace : prefix.uri;
    }

    /** Without namespaces these attributes keep their meaning, so that {@code Name.of("xml:lang")} finds them. */
    private static boolean isXmlName(String text) {
        return switch (text) {
            case "xml:lang", "xml:space", "xml:base", "xml:id" -> true;
            default -> false;
        };
    }

    private Name nameOf(Symbol symbol, Uri uri) {
        return uri == noNamespace && (!namespaces || !symbol.elementPrefix.text.isEmpty())
                ? Name.verbatim(symbol.text)
                : Name.of(uri.text, shared(symbol.local), symbol.elementPrefix.text);
    }

    private String shared(String text) {
        return weight < INTERNED * OVERHEAD ? text.intern() : text;
    }

    private int add(Symbol symbol, Name name) {
        if (size == names.length) {
            names = Arrays.copyOf(names, 2 * size);
            symbols = Arrays.copyOf(symbols, 2 * size);
        }
        names[size] = name;
        symbols[size] = symbol;
        weight += OVERHEAD;
        return size++;
    }
}

package dev.brine.xml.parser.scan;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Settings;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.lex.Words;
import dev.brine.xml.parser.names.Bindings;
import dev.brine.xml.parser.names.Symbol;
import dev.brine.xml.parser.names.SymbolPool;
import dev.brine.xml.parser.names.SymbolTable;
import dev.brine.xml.parser.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * The layer of the scanner that reads tags onto the tape. A tag whose names are all known in the current namespaces,
 * and which needs nothing from the DTD, is finished here; any other goes on to a {@link TagCompleter}.
 */
abstract class TagScanner extends TextScanner {
    /** With this many bytes left, a name and what follows it can be read without looking at the limit. */
    static final int MARGIN = Symbol.QUICK + 2 * Words.SIZE;

    final OpenElements open;
    final Tape tape;
    SymbolTable symbols;
    Bindings bindings;

    /** The number of open elements that the current entity may not close. */
    int floor;

    final int maxAttributes;

    private @Nullable TagCompleter completer;

    /** The depth of the innermost element that declares namespaces. */
    int scopeDepth;

    /** The name id of the last tag, inverted for an end tag. The next element's name is guessed from it. */
    int context;

    // Results of attributes().
    private int attributeCount;
    private boolean attributesReady;

    TagScanner(Settings settings, int tapeCapacity) {
        super(settings);
        tape = new Tape(tapeCapacity);
        symbols = SymbolPool.borrow(settings);
        bindings = new Bindings(symbols);
        open = new OpenElements(settings.limits().depth());
        maxAttributes = settings.limits().attributes();
    }

    /** Makes the tape hold {@code size} ints, while the scanner is at {@code p}. */
    abstract void growTape(int size, int p);

    /** Returns the DTD, with its count of input brought up to {@code p}. A document without one has an empty one. */
    abstract Dtd dtdAt(int p);

    /** Says where the innermost open element started, such as " from line 2". */
    abstract String whereOpened();

    /** [40] STag and [44] EmptyElemTag. The element is open afterwards, even if {@link #isEmptyTag}. */
    final int startTag(int start) {
        Symbol element = symbol(start + 1, "an element name; for a less-than sign, write &lt;");
        learn(element);
        int p = start + 1 + element.length;
        int entry = tape.size;
        int count = 0;
        boolean ready = element.isReadyAsElement();
        if (peek(p) == '>') {
            p++;
        } else {
            p = attributes(p, entry);
            count = attributeCount;
            ready &= attributesReady;
        }
        if (!open.makeRoom()) {
            throw settings.limits().tooDeep(start);
        }
        int size = Tape.attribute(entry, count);
        int[] ints = reserve(size, p);
        ints[entry] = element.elementId;
        ints[entry + Tape.COUNT] = count;
        ints[entry + Tape.CONTENT_START] = p;
        tape.size = size;
        if (!ready) {
            complete(element, entry, start);
        }
        opened(element, entry, start);
        textFlags = 0;
        return p;
    }

    /** Returns the name id of the last tag. */
    final int lastName() {
        return context >= 0 ? context : ~context;
    }

    final Symbol guess() {
        return context >= 0 ? symbols.symbol(context).firstChild : symbols.symbol(~context).nextSibling;
    }

    final void learn(Symbol element) {
        if (context >= 0) {
            symbols.symbol(context).firstChild = element;
        } else {
            symbols.symbol(~context).nextSibling = element;
        }
    }

    final void opened(Symbol element, int entry, int start) {
        open.push(element.elementId, entry, start);
        context = element.elementId;
    }

    final boolean isEmptyTag(int end) {
        return bytes[end - 2] == '/';
    }

    /** [42] ETag ::= '&lt;/' Name S? '&gt;' */
    final int endTag(int start) {
        Symbol element = symbols.symbol(open.name(open.depth - 1));
        int end = open.depth > floor && isClosing(start + 2, element)
                ? start + 3 + element.length
                : unusualEndTag(start, element);
        close(start);
        return end;
    }

    /** Closes the innermost element, whose content ends at {@code contentEnd}. */
    final void close(int contentEnd) {
        if (open.depth == scopeDepth) {
            bindings.leave();
            scopeDepth = bindings.scope().depth();
        }
        closed(contentEnd);
    }

    /** Closes an element that declares no namespaces. */
    final void closed(int contentEnd) {
        int level = --open.depth;
        ended(open.name(level), open.entry(level), contentEnd);
    }

    final void ended(int name, int entry, int contentEnd) {
        context = ~name;
        int[] ints = tape.ints;
        // The flags are read only if the element has no entries inside, and then they are those of its one text.
        ints[entry + Tape.COUNT] |= textFlags;
        ints[entry + Tape.CONTENT_END] = contentEnd;
        ints[entry + Tape.NEXT] = tape.size;
    }

    final int[] reserve(int size, int p) {
        if (size > tape.ints.length) {
            growTape(size, p);
        }
        return tape.ints;
    }

    final byte[] bytes() {
        return bytes;
    }

    final boolean inEntity() {
        return inEntity;
    }

    /** (S Attribute)* S? ('&gt;' | '/&gt;'). Writes beyond the tape's size, so a restart has nothing to undo. */
    private int attributes(int p, int entry) {
        long tag = ++symbols.stamp;
        boolean ready = !bindings.hasAliases();
        int count = 0;
        int c = peek(p);
        while (c != '>' && c != '/') {
            int name = c == ' ' && peek(p + 1) > ' ' ? p + 1 : gapInTag(p);
            c = peek(name);
            if (c == '>' || c == '/') {
                p = name;
                break;
            }
            Symbol symbol = symbol(name, "an attribute name or the end of the tag");
            if (symbol.stamp == tag || count >= maxAttributes) {
                throw surplusAttribute(name, symbol, tag);
            }
            symbol.stamp = tag;
            p = attribute(name + symbol.length, symbol, Tape.attribute(entry, count++));
            ready &= symbol.isReadyAsAttribute() && (valueFlags & Tape.NOTED) == 0;
            c = peek(p);
        }
        attributeCount = count;
        attributesReady = ready;
        return c == '>' ? p + 1 : expect(p + 1, '>', "after the slash");
    }

    /** [41] Attribute ::= Name Eq AttValue, from after the name. */
    private int attribute(int afterName, Symbol symbol, int at) {
        int quote = peek(afterName) == '=' && peek(afterName + 1) == '"' ? afterName + 1 : openingQuote(afterName);
        int end = value(quote + 1, bytes[quote]);
        int[] ints = reserve(at + Tape.ATTRIBUTE_SIZE, end);
        ints[at] = symbol.attributeId | valueFlags;
        ints[at + Tape.START] = quote + 1;
        ints[at + Tape.END] = end;
        return end + 1;
    }

    private int gapInTag(int p) {
        int next = skipSpace(p);
        if (next == p) {
            throw expected(p, "white space, \">\" or \"/>\" in the tag");
        }
        return next;
    }

    private int openingQuote(int afterName) {
        int p = skipSpace(expect(skipSpace(afterName), '=', "after the attribute name"));
        if (peek(p) != '"' && peek(p) != '\'') {
            throw expected(p, "the attribute value in quotes");
        }
        return p;
    }

    private Fault surplusAttribute(int start, Symbol symbol, long tag) {
        return symbol.stamp == tag
                ? Fault.syntax(
                        start,
                        start + symbol.length,
                        "the attribute " + XmlException.quote(symbol.text) + " is repeated")
                : settings.limits().tooManyAttributes(start);
    }

    private Symbol symbol(int p, String what) {
        Symbol symbol = p < limit - MARGIN ? symbols.find(bytes, p) : null;
        // A bad character after the name must be the first error here too, as it is when the name is checked.
        return symbol != null && codePoint(p + symbol.length) != END ? symbol : checkedSymbol(p, what);
    }

    private Symbol checkedSymbol(int start, String what) {
        int end = name(start, what);
        if (peek(end) == END) {
            throw expected(end, "the rest of the tag");
        }
        String text = Spans.verbatim(bytes, start, end);
        requireQualified(start, end, text);
        return symbols.intern(text);
    }

    private void complete(Symbol element, int entry, int start) {
        if (completer == null) {
            completer = new TagCompleter(this, settings);
        }
        completer.complete(element, entry, start);
        scopeDepth = bindings.scope().depth();
    }

    private boolean isClosing(int p, Symbol element) {
        return element.length < limit - p
                && bytes[p + element.length] == '>'
                && element.standsAt(bytes, p, p + element.length);
    }

    private int unusualEndTag(int start, Symbol element) {
        int nameEnd = name(start + 2, "an element name after </");
        if (open.depth <= floor) {
            throw Fault.syntax(
                    start, nameEnd, "the end tag " + quoted(start + 2, nameEnd) + " has no start tag in this entity");
        } else if (peek(nameEnd) != END && !element.standsAt(bytes, start + 2, nameEnd)) {
            throw Fault.syntax(
                    start,
                    nameEnd,
                    "expected " + endTagOf(element.text) + " for the element" + whereOpened() + ", found "
                            + endTagOf(Spans.verbatim(bytes, start + 2, nameEnd)));
        }
        return expect(skipSpace(nameEnd), '>', "to end the tag");
    }

    static String endTagOf(String name) {
        String quoted = XmlException.quote(name);
        return quoted.length() == name.length() + 2 ? "</" + name + ">" : "the end tag " + quoted;
    }
}

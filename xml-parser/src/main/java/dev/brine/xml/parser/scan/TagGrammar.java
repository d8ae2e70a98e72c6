package dev.brine.xml.parser.scan;

import static dev.brine.xml.parser.lex.Cursor.END;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.names.Symbol;
import dev.brine.xml.parser.tape.Tape;

/**
 * Reads tags onto the tape. A start tag whose names are all resolved in the current namespaces, and which needs nothing
 * from the DTD, is finished here. Any other goes on to {@link TagCompleter}.
 */
final class TagGrammar {
    private TagGrammar() {}

    /** [40] STag and [44] EmptyElemTag. The element is open afterwards, even if the tag is empty. */
    static int startTag(ScanState scan, int start) {
        Symbol element = symbol(scan, start + 1, "an element name; for a less-than sign, write &lt;");
        int p = start + 1 + element.length;
        int entry = scan.tape.size;
        int count = 0;
        boolean ready = element.isReadyAsElement();
        if (scan.peek(p) == '>') {
            p++;
        } else {
            p = attributes(scan, p, entry);
            count = scan.attributeCount;
            ready &= scan.attributesReady;
        }
        if (!scan.open.makeRoom()) {
            throw scan.options.limits.tooDeep(start);
        }
        int size = Tape.attribute(entry, count);
        int[] ints = scan.reserve(size, p);
        ints[entry] = element.elementId;
        ints[entry + Tape.COUNT] = count;
        ints[entry + Tape.CONTENT_START] = p;
        scan.tape.size = size;
        if (!ready || (scan.open.depth == 0 && !scan.options.prefixes.isEmpty())) {
            TagCompleter.complete(scan, element, entry, start);
        }
        scan.openElement(element, entry, start, scan.textFlags);
        scan.textFlags = 0;
        return p;
    }

    /** [42] ETag ::= '&lt;/' Name S? '&gt;' */
    static int endTag(ScanState scan, int start) {
        Symbol element = scan.symbols.symbol(scan.open.name(scan.open.depth - 1));
        int end = scan.open.depth > scan.floor && isClosing(scan, start + 2, element)
                ? start + 3 + element.length
                : unusualEndTag(scan, start, element);
        scan.closeElement(start);
        return end;
    }

    /** (S Attribute)* S? ('&gt;' | '/&gt;'). The tape's size stays, so a restart has nothing to undo. */
    private static int attributes(ScanState scan, int p, int entry) {
        long tag = ++scan.symbols.stamp;
        boolean ready = !scan.bindings.hasAliases();
        int count = 0;
        int c = scan.peek(p);
        while (c != '>' && c != '/') {
            int name = c == ' ' && scan.peek(p + 1) > ' ' ? p + 1 : gapInTag(scan, p);
            c = scan.peek(name);
            if (c == '>' || c == '/') {
                p = name;
                break;
            }
            Symbol symbol = symbol(scan, name, "an attribute name or the end of the tag");
            if (symbol.stamp == tag || count >= scan.maxAttributes) {
                throw surplusAttribute(scan, name, symbol, tag);
            }
            symbol.stamp = tag;
            p = attribute(scan, name + symbol.length, symbol, Tape.attribute(entry, count++));
            ready &= symbol.isReadyAsAttribute() && (scan.valueFlags & Tape.NOTED) == 0;
            c = scan.peek(p);
        }
        scan.attributeCount = count;
        scan.attributesReady = ready;
        return c == '>' ? p + 1 : scan.expect(p + 1, '>', "after the slash");
    }

    /** [41] Attribute ::= Name Eq AttValue, from after the name. */
    private static int attribute(ScanState scan, int afterName, Symbol symbol, int at) {
        int quote = scan.peek(afterName) == '=' && scan.peek(afterName + 1) == '"'
                ? afterName + 1
                : openingQuote(scan, afterName);
        int end = TextGrammar.value(scan, quote + 1, scan.bytes[quote]);
        int[] ints = scan.reserve(at + Tape.ATTRIBUTE_SIZE, end);
        ints[at] = symbol.attributeId | scan.valueFlags;
        ints[at + Tape.START] = quote + 1;
        ints[at + Tape.END] = end;
        return end + 1;
    }

    private static int gapInTag(ScanState scan, int p) {
        int next = scan.skipSpace(p);
        if (next == p) {
            throw scan.expected(p, "white space, \">\" or \"/>\" in the tag");
        }
        return next;
    }

    private static int openingQuote(ScanState scan, int afterName) {
        int p = scan.skipSpace(scan.expect(scan.skipSpace(afterName), '=', "after the attribute name"));
        if (scan.peek(p) != '"' && scan.peek(p) != '\'') {
            throw scan.expected(p, "the attribute value in quotes");
        }
        return p;
    }

    private static Fault surplusAttribute(ScanState scan, int start, Symbol symbol, long tag) {
        return symbol.stamp == tag
                ? Fault.syntax(
                        start,
                        start + symbol.length,
                        "the attribute " + XmlException.quote(symbol.text) + " is repeated")
                : scan.options.limits.tooManyAttributes(start);
    }

    private static Symbol symbol(ScanState scan, int p, String what) {
        Symbol symbol = p < scan.limit - ScanState.MARGIN ? scan.symbols.find(scan.bytes, p) : null;
        // Checking the next character gives the same error as checkedSymbol would, whether or not the name is known.
        return symbol != null && scan.codePoint(p + symbol.length) != END ? symbol : checkedSymbol(scan, p, what);
    }

    private static Symbol checkedSymbol(ScanState scan, int start, String what) {
        int end = scan.name(start, what);
        if (scan.peek(end) == END) {
            throw scan.expected(end, "the rest of the tag");
        }
        String text = Spans.verbatim(scan.bytes, start, end);
        scan.requireQualified(start, end, text);
        return scan.symbols.intern(text);
    }

    private static boolean isClosing(ScanState scan, int p, Symbol element) {
        return element.length < scan.limit - p
                && scan.bytes[p + element.length] == '>'
                && element.standsAt(scan.bytes, p, p + element.length);
    }

    private static int unusualEndTag(ScanState scan, int start, Symbol element) {
        int nameEnd = scan.name(start + 2, "an element name after </");
        if (scan.open.depth <= scan.floor) {
            throw Fault.syntax(
                    start,
                    nameEnd,
                    "the end tag " + scan.quoted(start + 2, nameEnd) + " has no start tag in this entity");
        } else if (scan.peek(nameEnd) != END && !element.standsAt(scan.bytes, start + 2, nameEnd)) {
            throw Fault.syntax(
                    start,
                    nameEnd,
                    "expected " + endTagOf(element.text) + " for the element" + scan.whereOpened() + ", found "
                            + endTagOf(Spans.verbatim(scan.bytes, start + 2, nameEnd)));
        }
        return scan.expect(scan.skipSpace(nameEnd), '>', "to end the tag");
    }

    static String endTagOf(String name) {
        String quoted = XmlException.quote(name);
        boolean isShownWhole = quoted.length() == name.length() + 2;
        return isShownWhole ? "</" + name + ">" : "the end tag " + quoted;
    }
}

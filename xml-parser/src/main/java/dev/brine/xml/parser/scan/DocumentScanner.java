package dev.brine.xml.parser.scan;

import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.dtd.DoctypeParser;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.dtd.ExternalTexts;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Settings;
import dev.brine.xml.parser.lex.XmlDeclaration;
import dev.brine.xml.parser.names.SymbolPool;
import dev.brine.xml.parser.tape.Scanned;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The top layer of the grammar: what stands around the root element. {@link WholeScanner} and {@link StreamScanner}
 * drive it.
 */
abstract class DocumentScanner extends ContentScanner {
    final Origin origin;

    /** Where the last token starts. */
    int tokenStart;

    @Nullable
    Dtd dtd;

    private @Nullable Declaration declaration;
    private @Nullable Doctype doctype;
    private @Nullable ExternalTexts externals;
    private int nodesBeforeDoctype;
    private boolean sawSpace;
    private boolean sawMarkup;
    private boolean sawRoot;

    DocumentScanner(Settings settings, Window window, Origin origin, int tapeCapacity) {
        super(settings, window, tapeCapacity);
        this.origin = origin;
    }

    /** [1] document ::= prolog element Misc*. Reads one token outside the root, or the root's start tag. */
    final int outside() {
        if (position == 0 && window.offset() == 0) {
            tokenStart = 0;
            position = window.skipByteOrderMark(this);
        }
        // White space is passed at once, so that a stream need not hold it.
        for (; position < limit && Chars.isSpace(bytes[position]); position++) {
            sawSpace = true;
        }
        int p = position;
        tokenStart = p;
        if (peek(p) == END && sawRoot) {
            finish();
            return Token.END_DOCUMENT;
        } else if (peek(p) != '<') {
            throw strayText(p);
        }
        int token = markup(p);
        sawMarkup = true;
        return token;
    }

    final Scanned.Prolog prolog() {
        return new Scanned.Prolog(declaration, doctype, nodesBeforeDoctype, dtd == null ? Set.of() : dtd.unexpanded());
    }

    @Override
    final Dtd dtdAt(int p) {
        if (dtd == null) {
            dtd = newDtd();
        }
        dtd.budget.reach(window.offset() + endInWindow(p));
        return dtd;
    }

    /** Tells the symbol table which elements the fast path must not finish, or that there are none any more. */
    final void markRules(boolean on) {
        if (dtd != null) {
            dtd.rules().forEach((element, rules) -> {
                if (rules.affectTags()) {
                    symbols.setHasRules(element, on);
                }
            });
        }
    }

    final XmlException error(Fault inBytes) {
        Fault fault = seenFromWindow(inBytes);
        String undecodable = window.decodingError();
        boolean atBadByte = undecodable != null && fault.start == window.length() - 1;
        return XmlException.of(
                fault.kind,
                atBadByte && undecodable != null ? undecodable : fault.reason,
                origin.name(),
                window.locate(fault.start, fault.end),
                open.path(symbols),
                fault.getCause());
    }

    private int markup(int p) {
        int second = peek(p + 1);
        if (second == '?' && !sawMarkup && XmlDeclaration.startsAt(this, p)) {
            return declaration(p);
        } else if (second == '!' && !sawRoot && doctype == null && lookingAt(p, "<!DOCTYPE")) {
            return doctype(p);
        } else if (second == '!' || second == '?') {
            return misc(p);
        } else if (second == '/') {
            int end = name(p + 2, "an element name after </");
            throw Fault.syntax(p, end, "the end tag " + quoted(p + 2, end) + " has no start tag");
        } else if (sawRoot) {
            int end = name(p + 1, "a comment or processing instruction after the root element");
            throw Fault.syntax(p, end, "a document has one root element, but " + quoted(p + 1, end) + " follows it");
        }
        position = startTag(p);
        sawRoot = true;
        return Token.START;
    }

    /** [27] Misc ::= Comment | PI | S */
    private int misc(int p) {
        if (lookingAt(p, CDATA_OPENER)) {
            throw Fault.syntax(p, p + CDATA_OPENER.length(), "a CDATA section cannot stand outside the root element");
        } else if (lookingAt(p, "<!doctype")) {
            throw Fault.syntax(p, p + "<!doctype".length(), "XML spells <!DOCTYPE in capitals; is this input HTML?");
        }
        int token = commentOrInstruction(p, sawRoot ? "\"--\" after <!" : "\"--\" or DOCTYPE after <!");
        nodesBeforeDoctype += doctype == null ? 1 : 0;
        return token;
    }

    private int declaration(int p) {
        if (sawSpace && !settings.lenient()) {
            throw Fault.syntax(
                    p,
                    p + "<?xml".length(),
                    "the XML declaration must come first; remove the white space before it, or use XmlParser.lenient()");
        }
        XmlDeclaration reader = new XmlDeclaration(this, p);
        declaration = reader.ofDocument(window::conflictWith);
        position = reader.end();
        return Token.DECLARATION;
    }

    private int doctype(int p) {
        // Each attempt has a DTD of its own, so one that runs out of input leaves nothing behind.
        Dtd declared = newDtd();
        DoctypeParser parser = new DoctypeParser(declared, window, p, origin.base());
        doctype = parser.parse();
        position = parser.end();
        dtd = declared;
        markRules(true);
        return Token.DOCTYPE;
    }

    private Dtd newDtd() {
        if (externals == null) {
            externals = new ExternalTexts(settings, declaration == null ? "1.0" : declaration.version());
        }
        return new Dtd(settings, declaration != null && declaration.standalone().orElse(false), externals);
    }

    private Fault strayText(int p) {
        String mistake = sawMarkup ? null : NotXml.describe(this, p);
        if (mistake != null) {
            return Fault.syntax(p, p, mistake);
        }
        return expected(p, sawRoot ? "nothing but comments and instructions after the root element" : "a root element");
    }

    private void finish() {
        markRules(false);
        SymbolPool.giveBack(symbols);
    }
}

package dev.brine.xml.parser.scan;

import static dev.brine.xml.parser.lex.Cursor.END;

import dev.brine.xml.parser.dtd.DoctypeParser;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.XmlDeclaration;
import dev.brine.xml.parser.names.SymbolPool;

/** Reads what stands around the root element. */
final class DocumentGrammar {
    private DocumentGrammar() {}

    /** [1] document ::= prolog element Misc*. Reads one token outside the root, or the root's start tag. */
    static int outside(ScanState scan) {
        if (scan.position == 0 && scan.window.offset() == 0) {
            scan.tokenStart = 0;
            scan.position = scan.window.skipByteOrderMark(scan);
        }
        // White space is passed at once, so that a stream need not hold it.
        for (; scan.position < scan.limit && Chars.isSpace(scan.bytes[scan.position]); scan.position++) {
            scan.sawSpace = true;
        }
        int p = scan.position;
        scan.tokenStart = p;
        if (scan.peek(p) == END && scan.sawRoot) {
            finish(scan);
            return Token.END_DOCUMENT;
        } else if (scan.peek(p) != '<') {
            throw strayText(scan, p);
        }
        int token = markup(scan, p);
        scan.sawMarkup = true;
        return token;
    }

    private static int markup(ScanState scan, int p) {
        int second = scan.peek(p + 1);
        if (second == '?' && !scan.sawMarkup && XmlDeclaration.startsAt(scan, p)) {
            return declaration(scan, p);
        } else if (second == '!' && !scan.sawRoot && scan.doctype == null && scan.lookingAt(p, "<!DOCTYPE")) {
            return doctype(scan, p);
        } else if (second == '!' || second == '?') {
            return misc(scan, p);
        } else if (second == '/') {
            int end = scan.name(p + 2, "an element name after </");
            throw Fault.syntax(p, end, "the end tag " + scan.quoted(p + 2, end) + " has no start tag");
        } else if (scan.sawRoot) {
            int end = scan.name(p + 1, "a comment or processing instruction after the root element");
            throw Fault.syntax(
                    p, end, "a document has one root element, but " + scan.quoted(p + 1, end) + " follows it");
        }
        scan.position = TagGrammar.startTag(scan, p);
        scan.sawRoot = true;
        return Token.START;
    }

    /** [27] Misc ::= Comment | PI | S */
    private static int misc(ScanState scan, int p) {
        if (scan.lookingAt(p, ContentGrammar.CDATA_OPENER)) {
            throw Fault.syntax(
                    p,
                    p + ContentGrammar.CDATA_OPENER.length(),
                    "a CDATA section cannot stand outside the root element");
        } else if (scan.lookingAt(p, "<!doctype")) {
            throw Fault.syntax(p, p + "<!doctype".length(), "XML spells <!DOCTYPE in capitals; is this input HTML?");
        }
        int token = ContentGrammar.commentOrInstruction(
                scan, p, scan.sawRoot ? "\"--\" after <!" : "\"--\" or DOCTYPE after <!");
        scan.nodesBeforeDoctype += scan.doctype == null ? 1 : 0;
        return token;
    }

    private static int declaration(ScanState scan, int p) {
        if (scan.sawSpace && !scan.options.lenient) {
            throw Fault.syntax(
                    p,
                    p + "<?xml".length(),
                    "the XML declaration must come first; remove the white space before it, or use XmlParser.lenient()");
        }
        XmlDeclaration reader = new XmlDeclaration(scan, p);
        scan.declaration = reader.ofDocument(scan.window::conflictWith);
        scan.position = reader.end();
        return Token.DECLARATION;
    }

    private static int doctype(ScanState scan, int p) {
        // Each attempt has a DTD of its own, so one that runs out of input leaves nothing behind.
        Dtd declared = scan.newDtd();
        DoctypeParser parser = new DoctypeParser(declared, scan.window, p);
        scan.doctype = parser.parse();
        scan.position = parser.end();
        scan.dtd = declared;
        scan.markRules(true);
        return Token.DOCTYPE;
    }

    private static Fault strayText(ScanState scan, int p) {
        String mistake = scan.sawMarkup ? null : NotXml.describe(scan, p);
        if (mistake != null) {
            return Fault.syntax(p, p, mistake);
        }
        return scan.expected(
                p, scan.sawRoot ? "nothing but comments and instructions after the root element" : "a root element");
    }

    /** Returns the symbol table to the pool, as the next parse expects to find it. */
    private static void finish(ScanState scan) {
        scan.markRules(false);
        SymbolPool.giveBack(scan.symbols);
    }
}

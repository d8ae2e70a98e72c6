package dev.brine.xml.parser.scan;

import static dev.brine.xml.parser.lex.Cursor.END;
import static dev.brine.xml.parser.lex.Cursor.MARK;

import dev.brine.xml.Declaration;
import dev.brine.xml.parser.dtd.DoctypeParser;
import dev.brine.xml.parser.dtd.DoctypeSkipper;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.XmlDeclaration;
import dev.brine.xml.parser.names.SymbolPool;
import org.jspecify.annotations.Nullable;

/** Reads what stands around the root element, and between the documents of a run. */
final class DocumentGrammar {
    private static final String DOCTYPE = "<!DOCTYPE";
    private static final String USE_A_RUN =
            "; a run of documents or elements needs withMultipleRoots(true) and a stream, such as elements or readAll";

    private DocumentGrammar() {}

    /** [1] document ::= prolog element Misc*. Reads one token outside the root, or the root's start tag. */
    static int outside(ScanState scan) {
        if (scan.position == 0 && scan.window.offset() == 0) {
            scan.tokenStart = 0;
            scan.position = scan.window.skipByteOrderMark(scan);
            scan.sawByteOrderMark = scan.position > 0;
        } else if (scan.sawRoot && scan.takesRun) {
            scan.nextDocument();
        }
        int p = skipPadding(scan);
        if (scan.peek(p) == END && (scan.sawRoot || scan.isBetweenDocuments())) {
            finish(scan);
            return Token.END_DOCUMENT;
        } else if (scan.peek(p) != '<') {
            throw strayText(scan, p);
        }
        int token = markup(scan, p);
        scan.sawMarkup = true;
        return token;
    }

    /** Passes white space and whatever else may be skipped here. It moves on at once, so that a stream need not hold it. */
    private static int skipPadding(ScanState scan) {
        while (true) {
            for (; scan.position < scan.limit && Chars.isSpace(scan.bytes[scan.position]); scan.position++) {
                scan.sawSpace = true;
            }
            int p = scan.position;
            scan.tokenStart = p;
            if ((scan.options.lenient || startsLaterDocument(scan)) && scan.lookingAt(p, MARK)) {
                scan.sawByteOrderMark = true;
                scan.position += MARK.length();
            } else if (scan.options.lenient && isFiller(scan, p)) {
                scan.position++;
            } else {
                return p;
            }
        }
    }

    /** NUL and the other controls count only after some markup. Before it, they show that the input is not XML. */
    private static boolean isFiller(ScanState scan, int p) {
        return scan.sawMarkup && (scan.peek(p) == 0 || Chars.isControl(scan.peek(p)));
    }

    private static boolean startsLaterDocument(ScanState scan) {
        return scan.sawDocument && scan.isBetweenDocuments();
    }

    private static int markup(ScanState scan, int p) {
        int second = scan.peek(p + 1);
        boolean mayDeclare = !scan.sawMarkup || startsLaterDocument(scan);
        if (second == '?' && mayDeclare && XmlDeclaration.startsAt(scan, p)) {
            return declaration(scan, p);
        } else if (second == '!' && !scan.sawRoot && !scan.sawDoctype && scan.lookingAt(p, DOCTYPE)) {
            return scan.options.readsDtd ? doctype(scan, p) : skipDoctype(scan, p);
        } else if (second == '!' || second == '?') {
            return misc(scan, p);
        } else if (second == '/') {
            int end = scan.name(p + 2, "an element name after </");
            throw Fault.syntax(p, end, "the end tag " + scan.quoted(p + 2, end) + " has no start tag");
        } else if (scan.sawRoot) {
            int end = scan.name(p + 1, "a comment or processing instruction after the root element");
            throw Fault.syntax(
                    p,
                    end,
                    "a document has one root element, but " + scan.quoted(p + 1, end) + " follows it" + USE_A_RUN);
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
        } else if (scan.sawRoot && XmlDeclaration.startsAt(scan, p)) {
            throw Fault.syntax(
                    p, p + "<?xml".length(), "the XML declaration must come first, and only once" + USE_A_RUN);
        } else if (scan.sawRoot && scan.lookingAt(p, DOCTYPE)) {
            throw Fault.syntax(
                    p, p + DOCTYPE.length(), "a document can have one DOCTYPE, before the root element" + USE_A_RUN);
        }
        int token = ContentGrammar.commentOrInstruction(
                scan, p, scan.sawRoot ? "\"--\" after <!" : "\"--\" or DOCTYPE after <!");
        scan.nodesBeforeDoctype += scan.doctype == null ? 1 : 0;
        return token;
    }

    private static int declaration(ScanState scan, int p) {
        if (scan.sawSpace && !scan.sawDocument && !scan.options.lenient) {
            throw Fault.syntax(
                    p,
                    p + "<?xml".length(),
                    "the XML declaration must come first; remove the white space before it, or use XmlParser.lenient()");
        }
        XmlDeclaration reader = new XmlDeclaration(scan, p);
        Declaration declaration = reader.ofDocument(encoding -> conflict(scan, encoding));
        // A declaration that names no encoding says UTF-8, unless the first bytes show a wide one.
        String change = scan.sawDocument && declaration.encoding().isEmpty() ? scan.window.changeTo(null, false) : null;
        if (change != null) {
            throw Fault.syntax(p, reader.end(), change);
        }
        scan.declaration = declaration;
        scan.isXml11 = declaration.version().equals("1.1");
        scan.position = reader.end();
        return Token.DECLARATION;
    }

    private static @Nullable String conflict(ScanState scan, String encoding) {
        return scan.sawDocument
                ? scan.window.changeTo(encoding, scan.sawByteOrderMark)
                : scan.window.conflictWith(encoding, scan.sawByteOrderMark);
    }

    private static int doctype(ScanState scan, int p) {
        // Each attempt has a DTD of its own, so one that runs out of input leaves nothing behind.
        Dtd declared = scan.newDtd();
        DoctypeParser parser = new DoctypeParser(declared, scan.window, p);
        scan.doctype = parser.parse();
        scan.position = parser.end();
        scan.dtd = declared;
        scan.doctypeOffset = scan.window.offset() + p;
        scan.sawDoctype = true;
        scan.markRules(true);
        return Token.DOCTYPE;
    }

    private static int skipDoctype(ScanState scan, int p) {
        scan.position = DoctypeSkipper.end(scan, p);
        scan.sawDoctype = true;
        return Token.NOTHING;
    }

    private static Fault strayText(ScanState scan, int p) {
        String mistake = scan.sawMarkup ? null : NotXml.describe(scan, p);
        if (mistake != null) {
            return Fault.syntax(p, p, mistake);
        } else if (scan.lookingAt(p, MARK)) {
            int end = p + MARK.length();
            String cure = scan.sawRoot && scan.peek(end) == '<' ? USE_A_RUN : "; XmlParser.lenient() skips it";
            return Fault.syntax(p, end, "a byte order mark (U+FEFF) can only stand at the very start" + cure);
        } else if (isFiller(scan, p)) {
            String what = "the character " + Chars.notation(scan.peek(p)) + " is not allowed in XML";
            return Fault.syntax(p, p + 1, what + "; XmlParser.lenient() skips it outside the root element");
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

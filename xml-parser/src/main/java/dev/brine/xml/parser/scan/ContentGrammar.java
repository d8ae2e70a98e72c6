package dev.brine.xml.parser.scan;

import static dev.brine.xml.parser.lex.Cursor.END;

import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.dtd.Entity;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.tape.Tape;
import java.util.List;

/** Reads an element's content, stepping into the entities that it refers to. */
final class ContentGrammar {
    static final String CDATA_OPENER = "<![CDATA[";
    static final String CDATA_CLOSER = "]]>";
    static final String CDATA_UNCLOSED = "\"]]>\" to end the CDATA section";

    /** The memory that a reference takes on the tape and in its notes. */
    private static final int REFERENCE_BOOKKEEPING = 32;

    private ContentGrammar() {}

    /** [43] content, onto the tape, until only {@code depth} elements are open. */
    static void content(ScanState scan, int depth) {
        while (scan.open.depth > depth) {
            scan.position = FastLane.knownContent(scan, scan.position, depth + 1);
            int p = TextGrammar.text(scan, scan.position, scan.limit);
            scan.position = p;
            int second = secondByteOfMarkup(scan, p);
            if (second == '/') {
                p = TagGrammar.endTag(scan, p);
            } else if (second != END && second != '!' && second != '?') {
                p = TagGrammar.startTag(scan, p);
                if (scan.isEmptyTag(p)) {
                    scan.closeElement(p);
                }
            } else {
                p = otherContent(scan, p);
            }
            scan.position = p;
        }
    }

    /** Returns the byte after a {@code <} at {@code p}, or {@code END} if there is no such pair. */
    static int secondByteOfMarkup(ScanState scan, int p) {
        return p < scan.limit - 1 && scan.bytes[p] == '<' ? scan.bytes[p + 1] & 0xFF : END;
    }

    /** Reads what is neither text, a tag nor CDATA. Moves the position, and returns the kind of token. */
    static int other(ScanState scan, int p) {
        int c = scan.peek(p);
        if (c == END) {
            endOfEntity(scan, p);
            return Token.NOTHING;
        } else if (c == '&') {
            return entityReference(scan, p);
        } else if (scan.peek(p + 1) == END) {
            throw scan.expected(p + 1, "an element name");
        }
        return commentOrInstruction(scan, p, "\"--\" or \"[CDATA[\" after <!");
    }

    /** Reads markup that starts with {@code <!} or {@code <?}. */
    static int commentOrInstruction(ScanState scan, int p, String expectation) {
        if (scan.peek(p + 1) == '?') {
            add(scan, Tape.INSTRUCTION, p, scan.instruction(p));
            return Token.INSTRUCTION;
        } else if (scan.lookingAt(p, "<!--")) {
            add(scan, Tape.COMMENT, p, scan.comment(p));
            return Token.COMMENT;
        } else if (scan.lookingAt(p, "<!DOCTYPE")) {
            throw Fault.syntax(p, p + "<!DOCTYPE".length(), "a document can have one DOCTYPE, before the root element");
        }
        throw scan.expected(endOfKeywordPrefix(scan, p), expectation);
    }

    /** [18] CDSect ::= '&lt;![CDATA[' CData ']]&gt;' */
    private static int otherContent(ScanState scan, int p) {
        if (scan.lookingAt(p, CDATA_OPENER)) {
            int closer = scan.until(p + CDATA_OPENER.length(), CDATA_CLOSER, CDATA_UNCLOSED);
            scan.textFlags |= scan.sectionFlags;
            add(scan, Tape.CDATA, p, closer + CDATA_CLOSER.length());
        } else {
            other(scan, p);
        }
        return scan.position;
    }

    /** Returns how far markup agrees with any keyword, so that an error points at the first wrong character. */
    private static int endOfKeywordPrefix(ScanState scan, int start) {
        int end = start;
        for (String keyword : List.of("<!--", CDATA_OPENER, "<!DOCTYPE")) {
            int i = 0;
            while (i < keyword.length() - 1 && scan.peek(start + i) == keyword.charAt(i)) {
                i++;
            }
            end = Math.max(end, start + i);
        }
        return end;
    }

    private static int add(ScanState scan, int kind, int start, int end) {
        int entry = scan.tape.size;
        int[] ints = scan.reserve(entry + Tape.OTHER_SIZE, start);
        ints[entry] = kind;
        ints[entry + Tape.START] = start;
        ints[entry + Tape.END] = end;
        scan.tape.size = entry + Tape.OTHER_SIZE;
        scan.position = end;
        return entry;
    }

    /** [68] EntityRef, to an entity that is not predefined. */
    private static int entityReference(ScanState scan, int start) {
        int end = scan.reference(start);
        String name = Spans.verbatim(scan.bytes, start + 1, end - 1);
        Dtd dtd = scan.dtdAt(end);
        Entity entity = dtd.declared(name, start, end);
        if (entity != null && !scan.options.expandsEntities) {
            return unresolved(scan, start, end);
        }
        byte[] text = entity == null
                ? null
                : dtd.expand(entity, REFERENCE_BOOKKEEPING + scan.tapeBytesInEntity(), start, end);
        if (entity != null && text != null) {
            scan.tape.addNote(add(scan, Tape.ENTER, start, end), text);
            scan.enterEntity(entity, text, start, end);
            return Token.NOTHING;
        }
        String literal = dtd.lookUp(name, start, end);
        if (literal != null) {
            scan.tape.addNote(add(scan, Tape.LITERAL, start, end), literal);
            return literal.isEmpty() ? Token.NOTHING : Token.LITERAL;
        } else if (entity == null) {
            dtd.requireTolerated(name, start, end);
        }
        return unresolved(scan, start, end);
    }

    private static int unresolved(ScanState scan, int start, int end) {
        add(scan, Tape.UNRESOLVED, start, end);
        scan.hasUnresolved = true;
        return Token.UNRESOLVED;
    }

    /**
     * Meets the end of the bytes, which is an error unless it is the end of an entity whose elements are all closed.
     */
    private static void endOfEntity(ScanState scan, int p) {
        if (!scan.inEntity || scan.open.depth > scan.floor) {
            String name = scan.symbols.symbol(scan.open.name(scan.open.depth - 1)).text;
            throw scan.expected(p, TagGrammar.endTagOf(name) + " for the element" + scan.whereOpened());
        }
        scan.dtdAt(p).budget.spend(0, scan.tapeBytesInEntity(), p);
        add(scan, Tape.EXIT, p, p);
        scan.leaveEntity();
    }
}

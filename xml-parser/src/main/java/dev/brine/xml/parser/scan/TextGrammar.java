package dev.brine.xml.parser.scan;

import static dev.brine.xml.parser.lex.Cursor.END;

import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Lexer;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.lex.Words;
import dev.brine.xml.parser.tape.Tape;

/** Reads character data and attribute values, eight bytes at a time. */
final class TextGrammar {
    private TextGrammar() {}

    /**
     * [14] CharData, with character references and predefined entities. Ends at markup, at any other entity, or with
     * the first character that reaches {@code stop}.
     */
    static int text(ScanState scan, int p, int stop) {
        byte[] b = scan.bytes;
        while (true) {
            if (p <= stop - Words.SIZE) {
                long stops = Words.textStops(Words.at(b, p));
                if (stops == 0) {
                    p += Words.SIZE;
                    continue;
                }
                p += Words.first(stops);
            } else if (p >= stop) {
                return p;
            }
            if (b[p] == '<') {
                return p;
            }
            int next = textUnit(scan, p, stop);
            if (next == p) {
                return p;
            }
            p = next;
        }
    }

    /** [10] AttValue, from after its opening quote. Returns the position of the closing one. */
    static int value(ScanState scan, int p, int quote) {
        byte[] b = scan.bytes;
        scan.valueFlags = 0;
        while (true) {
            if (p <= scan.limit - Words.SIZE) {
                long stops = Words.valueStops(Words.at(b, p));
                if (stops == 0) {
                    p += Words.SIZE;
                    continue;
                }
                p += Words.first(stops);
            }
            if (scan.peek(p) == quote) {
                return p;
            }
            p = valueUnit(scan, p);
        }
    }

    private static int textUnit(ScanState scan, int p, int stop) {
        scan.unitStart = p;
        int c = scan.bytes[p];
        if (c < 0) {
            scan.textFlags |= Spans.WIDE;
            return scan.wideRun(p, stop);
        } else if (c == '\r') {
            scan.textFlags |= Spans.ESCAPED;
            return scan.carriageReturn(p);
        } else if (c == '&') {
            int end = scan.reference(p);
            scan.textFlags |= Spans.ESCAPED;
            return scan.referenced == Lexer.NAMED ? p : end;
        } else if (c == ']' && scan.lookingAt(p, "]]>")) {
            throw Fault.syntax(p, p + 3, "\"]]>\" is not allowed in text; write ]]&gt;");
        }
        return c >= ' ' || c == '\n' ? p + 1 : scan.character(p);
    }

    private static int valueUnit(ScanState scan, int p) {
        int c = scan.peek(p);
        if (c >= 0x80) {
            scan.valueFlags |= Spans.WIDE;
            return scan.wideRun(p, scan.limit);
        } else if (c == '&') {
            int end = scan.reference(p);
            scan.valueFlags |= scan.referenced == Lexer.NAMED ? Tape.NOTED : Spans.ESCAPED;
            return end;
        } else if (c == '<') {
            throw Lexer.lessThanInValue(p);
        } else if (c == END) {
            throw scan.expected(p, "the quote that ends the attribute value");
        } else if (c < ' ') {
            scan.valueFlags |= Spans.ESCAPED;
            return scan.character(p);
        }
        return p + 1;
    }
}

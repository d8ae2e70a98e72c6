package dev.brine.xml.parser.scan;

import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Lexer;
import dev.brine.xml.parser.lex.Settings;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.lex.Words;
import dev.brine.xml.parser.tape.Tape;

/** The layer of the scanner that reads character data and attribute values, eight bytes at a time. */
abstract class TextScanner extends Lexer {
    /** What the text since the last start tag holds, as {@link Spans} flags. */
    int textFlags;

    /** What the last attribute value holds. {@link Tape#NOTED} means that it needs the DTD. */
    int valueFlags;

    /** The start of the last character or reference in text that needed a closer look, and so may have failed. */
    int unitStart;

    TextScanner(Settings settings) {
        super(settings);
    }

    /**
     * [14] CharData, with character references and predefined entities. Ends at markup, at any other entity, or with
     * the first character that reaches {@code stop}.
     */
    final int text(int p, int stop) {
        byte[] b = bytes;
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
            int next = textUnit(p, stop);
            if (next == p) {
                return p;
            }
            p = next;
        }
    }

    /** [10] AttValue, from after its opening quote. Returns the position of the closing one. */
    final int value(int p, int quote) {
        byte[] b = bytes;
        valueFlags = 0;
        while (true) {
            if (p <= limit - Words.SIZE) {
                long stops = Words.valueStops(Words.at(b, p));
                if (stops == 0) {
                    p += Words.SIZE;
                    continue;
                }
                p += Words.first(stops);
            }
            if (peek(p) == quote) {
                return p;
            }
            p = valueUnit(p);
        }
    }

    private int textUnit(int p, int stop) {
        unitStart = p;
        int c = bytes[p];
        if (c < 0) {
            textFlags |= Spans.WIDE;
            return wideRun(p, stop);
        } else if (c == '\r') {
            textFlags |= Spans.ESCAPED;
            return carriageReturn(p);
        } else if (c == '&') {
            int end = reference(p);
            textFlags |= Spans.ESCAPED;
            return referenced == NAMED ? p : end;
        } else if (c == ']' && lookingAt(p, "]]>")) {
            throw Fault.syntax(p, p + 3, "\"]]>\" is not allowed in text; write ]]&gt;");
        }
        return c >= ' ' || c == '\n' ? p + 1 : character(p);
    }

    private int valueUnit(int p) {
        int c = peek(p);
        if (c >= 0x80) {
            valueFlags |= Spans.WIDE;
            return wideRun(p, limit);
        } else if (c == '&') {
            int end = reference(p);
            valueFlags |= referenced == NAMED ? Tape.NOTED : Spans.ESCAPED;
            return end;
        } else if (c == '<') {
            throw lessThanInValue(p);
        } else if (c == END) {
            throw expected(p, "the quote that ends the attribute value");
        } else if (c < ' ') {
            valueFlags |= Spans.ESCAPED;
            return character(p);
        }
        return p + 1;
    }
}

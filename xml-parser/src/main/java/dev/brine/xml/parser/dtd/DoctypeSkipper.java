package dev.brine.xml.parser.dtd;

import static dev.brine.xml.parser.lex.Cursor.END;

import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Lexer;
import dev.brine.xml.parser.lex.ParserOptions;

/**
 * Finds the end of a DOCTYPE without reading its declarations. The result is exact for one that is well-formed. Any
 * other ends at the first {@code ]>}, or start tag of the root that it names, outside comments and literals.
 */
public final class DoctypeSkipper {
    /** How far beyond a fault to look for the end, just to word the message. */
    private static final int REACH = 1 << 20;

    private final Lexer in;
    private final int nameStart;
    private final int nameEnd;
    private boolean inSubset;
    private int sections;

    private DoctypeSkipper(Lexer in, int start) {
        this.in = in;
        this.nameStart = in.skipSpace(start + "<!DOCTYPE".length());
        this.nameEnd = in.name(nameStart, "the name of the root element");
    }

    /** Returns the position after the DOCTYPE that begins at {@code start}. */
    public static int end(Lexer in, int start) {
        return new DoctypeSkipper(in, start).end();
    }

    /** Tells whether the DOCTYPE at {@code start}, which has a fault at {@code faulty}, could be skipped. */
    static boolean canSkip(ParserOptions options, Window window, int start, int faulty) {
        long reach = Math.min((long) faulty + REACH, (long) start + options.limits.tokenBytes());
        Lexer ahead = Lexer.of(options, window.bytes(), (int) Math.min(reach, window.length()));
        ahead.complete = window.isComplete() || window.length() >= reach;
        try {
            end(ahead, start);
            return true;
        } catch (Fault endless) {
            return false;
        }
    }

    private int end() {
        int p = nameEnd;
        while (true) {
            int c = in.peek(p);
            // An end tag or another DOCTYPE shows that the end was missed. Going on could skip a whole document of a
            // run.
            if (c == END || in.lookingAt(p, "</") || in.lookingAt(p, "<!DOCTYPE")) {
                throw in.expected(p, "the end of the DOCTYPE");
            } else if (c == '>' && !inSubset) {
                return p + 1;
            } else if (c == '<' && isRootName(p + 1)) {
                return p;
            } else if (c == ']' && sections > 0 && in.lookingAt(p, "]]>")) {
                sections--;
                p += "]]>".length();
            } else if (c == ']' && in.peek(in.skipSpace(p + 1)) == '>') {
                return in.skipSpace(p + 1) + 1;
            } else {
                p = pass(p, c);
            }
        }
    }

    private int pass(int p, int c) {
        if (c == '"' || c == '\'') {
            return passLiteral(p, c == '"' ? "\"" : "'");
        } else if (in.lookingAt(p, "<!--")) {
            return in.until(p + "<!--".length(), "-->", "\"-->\" to end the comment") + "-->".length();
        } else if (in.lookingAt(p, "<?")) {
            return in.until(p + "<?".length(), "?>", "\"?>\" to end the processing instruction") + "?>".length();
        }
        sections += in.lookingAt(p, "<![") ? 1 : 0;
        inSubset |= c == '[';
        return in.character(p);
    }

    /** A quote that lacks its partner must not hide the end, so a literal counts only if it stands as the grammar says. */
    private int passLiteral(int start, String quote) {
        if (!Chars.isSpace(in.peek(start - 1))) {
            return start + 1;
        }
        int closer = in.section(start + 1, in.limit, quote);
        int next = in.peek(closer) == END ? END : in.peek(closer + 1);
        return Chars.isSpace(next) || next == '>' || next == '[' ? closer + 1 : start + 1;
    }

    private boolean isRootName(int p) {
        int length = nameEnd - nameStart;
        for (int i = 0; i < length; i++) {
            if (in.peek(p + i) != in.peek(nameStart + i)) {
                return false;
            }
        }
        int next = in.peek(p + length);
        return Chars.isSpace(next) || next == '>' || next == '/';
    }
}

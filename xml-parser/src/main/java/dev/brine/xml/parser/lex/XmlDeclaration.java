package dev.brine.xml.parser.lex;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.brine.xml.Declaration;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the declaration that opens a document or an external entity.
 *
 * <pre>
 * [23] XMLDecl  ::= '&lt;?xml' VersionInfo EncodingDecl? SDDecl? S? '?&gt;'
 * [77] TextDecl ::= '&lt;?xml' VersionInfo? EncodingDecl S? '?&gt;'
 * </pre>
 */
public final class XmlDeclaration {
    private static final String OPENER = "<?xml";

    /** Nearly every document starts with these bytes, which are quicker to recognise than to read. */
    private static final byte[] USUAL_BYTES = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>".getBytes(US_ASCII);

    private static final Declaration USUAL = Declaration.of("1.0", "UTF-8", null);

    private final Lexer in;
    private int p;
    private int valueStart;

    public XmlDeclaration(Lexer in, int start) {
        this.in = in;
        this.p = start + OPENER.length();
    }

    public static boolean startsAt(Cursor in, int p) {
        return in.lookingAt(p, OPENER) && !Chars.isNameChar(in.codePoint(p + OPENER.length()));
    }

    /** Tells whether the usual declaration, for version 1.0 and UTF-8, stands at {@code p}. */
    public static boolean isUsual(byte[] bytes, int p, int limit) {
        int length = USUAL_BYTES.length;
        return p <= limit - length && Arrays.equals(bytes, p, p + length, USUAL_BYTES, 0, length);
    }

    /** Returns the position after the declaration. */
    public int end() {
        return p;
    }

    /** Reads a document's declaration. {@code conflict} says why the input cannot be in a named encoding. */
    public Declaration ofDocument(Function<String, @Nullable String> conflict) {
        if (isUsual(in.bytes, p - OPENER.length(), in.limit) && conflict.apply("UTF-8") == null) {
            p += USUAL_BYTES.length - OPENER.length();
            return USUAL;
        }
        String version = version();
        if (version == null) {
            throw in.expected(in.skipSpace(p), "version=\"1.0\" first in the XML declaration");
        }
        String encoding = encoding(conflict);
        String standalone = value("standalone");
        if (standalone != null && !standalone.equals("yes") && !standalone.equals("no")) {
            throw wrongValue("standalone to be \"yes\" or \"no\"");
        }
        close();
        return Declaration.of(version, encoding, standalone == null ? null : standalone.equals("yes"));
    }

    /** Reads an external entity's declaration, and returns the version if it has one. */
    public @Nullable String ofEntity(Function<String, @Nullable String> conflict) {
        String version = version();
        if (encoding(conflict) == null) {
            throw in.expected(in.skipSpace(p), "the encoding in an external entity's declaration");
        }
        close();
        return version;
    }

    /** [26] VersionNum ::= '1.' [0-9]+ */
    private @Nullable String version() {
        String version = value("version");
        if (version == null) {
            return null;
        }
        boolean valid = version.length() > 2 && version.startsWith("1.");
        for (int i = 2; i < version.length(); i++) {
            valid &= Chars.isDigit(version.charAt(i));
        }
        if (!valid) {
            throw wrongValue("the version \"1.0\"");
        }
        return version;
    }

    /** [81] EncName ::= [A-Za-z] ([A-Za-z0-9._] | '-')* */
    private @Nullable String encoding(Function<String, @Nullable String> conflict) {
        String encoding = value("encoding");
        if (encoding == null) {
            return null;
        }
        String problem = encoding.isEmpty() ? null : conflict.apply(encoding);
        // IANA has a few names that the grammar rules out, such as 437 and ISO_8859-1:1987.
        if (encoding.isEmpty() || (!isEncName(encoding) && problem != null)) {
            throw wrongValue("the name of an encoding");
        } else if (!isEncName(encoding) && !in.options.lenient) {
            problem = "XML does not allow " + in.quoted(valueStart, p - 1)
                    + " as the name of an encoding; XmlParser.lenient() takes it";
        }
        if (problem != null) {
            throw Fault.syntax(valueStart, p - 1, problem);
        }
        return encoding;
    }

    private static boolean isEncName(String value) {
        return Chars.isLetter(value.charAt(0)) && value.indexOf(':') < 0 && value.indexOf('+') < 0;
    }

    private @Nullable String value(String name) {
        int at = in.skipSpace(p);
        if (!in.lookingAt(at, name)) {
            return null;
        } else if (at == p) {
            throw in.expected(at, "white space before " + name);
        }
        at = in.skipSpace(in.expect(in.skipSpace(at + name.length()), '=', "before the value"));
        int quote = in.peek(at);
        if (quote != '"' && quote != '\'') {
            throw in.expected(at, "the " + name + " in quotes");
        }
        valueStart = ++at;
        while (isValueChar(in.peek(at))) {
            at++;
        }
        if (in.peek(at) != quote) {
            throw in.expected(at, "the quote that ends the " + name);
        }
        p = at + 1;
        return Spans.text(in.bytes, valueStart, at, 0, true);
    }

    private void close() {
        String purpose = "in the ?> that ends the declaration";
        p = in.expect(in.expect(in.skipSpace(p), '?', purpose), '>', purpose);
    }

    private static boolean isValueChar(int c) {
        return Chars.isLetter(c) || Chars.isDigit(c) || c == '.' || c == '-' || c == '_' || c == ':' || c == '+';
    }

    private Fault wrongValue(String what) {
        return Fault.syntax(valueStart, p - 1, "expected " + what + ", found " + in.quoted(valueStart, p - 1));
    }
}

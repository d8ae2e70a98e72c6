package dev.brine.xml.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.grammar.CharClasses;
import java.nio.charset.Charset;

/**
 * The characters that can be written as they are: those that a charset encodes and decodes again unchanged, less those
 * that XML 1.1 takes only as references if that is the version.
 */
public final class Repertoire {
    public static final Repertoire OF_UTF_8 = new Repertoire(UTF_8, true, false);

    private static final String MARKUP =
            "<>&#;=\"'/?![]:-_. \n0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final byte UNKNOWN = 0;
    private static final byte HELD = 1;
    private static final byte LACKED = 2;

    private final Charset charset;
    private final boolean unicode;
    private final boolean xml11;

    // What is known about each char. Threads may race on an entry, but all store the same answer.
    private final byte[] answers;

    private Repertoire(Charset charset, boolean unicode, boolean xml11) {
        this.charset = charset;
        this.unicode = unicode;
        this.xml11 = xml11;
        this.answers = new byte[unicode ? 0 : Character.MAX_VALUE + 1];
    }

    public static Repertoire of(Charset charset) {
        if (!charset.canEncode()
                || !survives(MARKUP, charset)
                || !charset.name().matches("[A-Za-z][A-Za-z0-9._-]*")) {
            throw new IllegalArgumentException("XML cannot be written in the charset " + charset.name());
        }
        return new Repertoire(charset, charset.name().startsWith("UTF-"), false);
    }

    public Repertoire withXml11(boolean on) {
        return on == xml11 ? this : new Repertoire(charset, unicode, on);
    }

    public boolean isXml11() {
        return xml11;
    }

    public Charset charset() {
        return charset;
    }

    /** Tells whether every character of XML 1.0 can be written as it is. */
    public boolean isComplete() {
        return unicode && !xml11;
    }

    public boolean holdsAll(String text) {
        return isComplete() || text.codePoints().allMatch(this::holds);
    }

    boolean holds(int c) {
        if (xml11 && CharClasses.needsReferenceInXml11(c)) {
            return false;
        }
        if (unicode) {
            return true;
        }
        if (c >= answers.length) {
            return survives(Character.toString(c), charset);
        }
        byte answer = answers[c];
        if (answer == UNKNOWN) {
            answer = survives(Character.toString(c), charset) ? HELD : LACKED;
            answers[c] = answer;
        }
        return answer == HELD;
    }

    // canEncode is not enough: Shift_JIS takes a yen sign and gives back a backslash.
    private static boolean survives(String text, Charset charset) {
        return new String(text.getBytes(charset), charset).equals(text);
    }
}

package dev.brine.xml.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** The characters that a charset can encode and decode again unchanged. */
public final class Repertoire {
    public static final Repertoire OF_UTF_8 = new Repertoire(UTF_8, true);

    private static final String MARKUP =
            "<>&#;=\"'/?![]:-_. \n0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final byte UNKNOWN = 0;
    private static final byte HELD = 1;
    private static final byte LACKED = 2;

    private final Charset charset;
    private final boolean complete;

    // What is known about each char. Threads may race on an entry, but all store the same answer.
    private final byte[] answers;

    private Repertoire(Charset charset, boolean complete) {
        this.charset = charset;
        this.complete = complete;
        this.answers = new byte[complete ? 0 : Character.MAX_VALUE + 1];
    }

    public static Repertoire of(Charset charset) {
        if (!charset.canEncode()
                || !survives(MARKUP, charset)
                || !charset.name().matches("[A-Za-z][A-Za-z0-9._-]*")) {
            throw new IllegalArgumentException("XML cannot be written in the charset " + charset.name());
        }
        return new Repertoire(charset, charset.name().startsWith("UTF-"));
    }

    public Charset charset() {
        return charset;
    }

    /** Tells whether the charset holds all of Unicode. */
    public boolean isComplete() {
        return complete;
    }

    public boolean holdsAll(String text) {
        return complete || text.codePoints().allMatch(this::holds);
    }

    boolean holds(int c) {
        if (complete) {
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

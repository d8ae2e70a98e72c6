package dev.brine.xml.pickle.text;

import org.jspecify.annotations.Nullable;

/** Text as it stands. */
public final class StringFormats {
    public static final Format<String> ANY = new Verbatim("text", true);
    public static final Format<String> NON_EMPTY = new Verbatim("some text", false);
    public static final Format<String> NORMALIZED = new Normalized("text with no tab or line end", false);
    public static final Format<String> TOKEN = new Normalized("words with single spaces between them", true);
    public static final Format<Character> CHAR = new Char();

    private StringFormats() {}

    private static final class Verbatim extends Format<String> {
        private final boolean mayBeEmpty;

        Verbatim(String expected, boolean mayBeEmpty) {
            super(expected);
            this.mayBeEmpty = mayBeEmpty;
        }

        @Override
        public String parse(String text, @Nullable ReadContext context) {
            if (!mayBeEmpty && text.isEmpty()) {
                throw reject(text);
            }
            return text;
        }

        @Override
        public String print(String value, @Nullable WriteContext context) {
            return parse(value, null);
        }

        @Override
        public boolean mayBeEmpty() {
            return mayBeEmpty;
        }
    }

    private static final class Normalized extends Format<String> {
        private final boolean collapses;

        Normalized(String expected, boolean collapses) {
            super(expected);
            this.collapses = collapses;
        }

        @Override
        public String parse(String text, @Nullable ReadContext context) {
            return collapses ? Blanks.collapse(text) : Blanks.replace(text);
        }

        @Override
        public String print(String value, @Nullable WriteContext context) {
            if (!parse(value, null).equals(value)) {
                throw reject(value);
            }
            return value;
        }

        @Override
        public boolean mayBeEmpty() {
            return true;
        }
    }

    private static final class Char extends Format<Character> {
        Char() {
            super("one character");
        }

        @Override
        public Character parse(String text, @Nullable ReadContext context) {
            String single = text.length() == 1 ? text : Blanks.trim(text);
            if (single.length() != 1) {
                throw single.codePointCount(0, single.length()) == 1
                        ? reject(text, "a char holds nothing above U+FFFF")
                        : reject(text);
            }
            return single.charAt(0);
        }

        @Override
        public String print(Character value, @Nullable WriteContext context) {
            return value.toString();
        }
    }
}

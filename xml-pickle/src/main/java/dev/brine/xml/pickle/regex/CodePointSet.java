package dev.brine.xml.pickle.regex;

import dev.brine.xml.pickle.text.NameSyntax;
import java.util.ArrayList;
import java.util.List;

/** The characters that one place in a regular expression takes. */
sealed interface CodePointSet {
    boolean contains(int c);

    record Range(int first, int last) implements CodePointSet {
        @Override
        public boolean contains(int c) {
            return c >= first && c <= last;
        }
    }

    /** Unicode's general categories, with a bit for each value of {@link Character#getType}. */
    record Categories(int bits) implements CodePointSet {
        /** The names in the order of those values, of which 17 is unused. */
        private static final String NAMES = "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf  CoCsPdPsPePcPoSmScSkSoPiPf";

        /** Returns the categories whose names start with any of these. */
        static Categories named(String... starts) {
            int bits = 0;
            for (String start : starts) {
                for (int i = 0; i < NAMES.length(); i += 2) {
                    bits |= start.length() <= 2 && !start.isBlank() && NAMES.startsWith(start, i) ? 1 << (i / 2) : 0;
                }
            }
            return new Categories(bits);
        }

        @Override
        public boolean contains(int c) {
            return (bits >> Character.getType(c) & 1) != 0;
        }
    }

    record Block(Character.UnicodeBlock block) implements CodePointSet {
        @Override
        public boolean contains(int c) {
            return block.equals(Character.UnicodeBlock.of(c));
        }
    }

    /** The characters of XML's names, or only those that may be the {@code first}. */
    record OfNames(boolean first) implements CodePointSet {
        @Override
        public boolean contains(int c) {
            return c == ':' || NameSyntax.isLocalNameChar(c, first);
        }
    }

    record AnyOf(List<CodePointSet> sets) implements CodePointSet {
        @Override
        public boolean contains(int c) {
            for (CodePointSet set : sets) {
                if (set.contains(c)) {
                    return true;
                }
            }
            return false;
        }
    }

    record Except(CodePointSet all, CodePointSet taken) implements CodePointSet {
        @Override
        public boolean contains(int c) {
            return all.contains(c) && !taken.contains(c);
        }
    }

    static CodePointSet of(String characters) {
        List<CodePointSet> sets = new ArrayList<>();
        for (int i = 0; i < characters.length(); i++) {
            sets.add(new Range(characters.charAt(i), characters.charAt(i)));
        }
        return new AnyOf(sets);
    }

    default CodePointSet negated() {
        return new Except(new Range(0, Character.MAX_CODE_POINT), this);
    }
}

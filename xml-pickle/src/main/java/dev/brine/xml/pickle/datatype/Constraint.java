package dev.brine.xml.pickle.datatype;

import dev.brine.xml.pickle.regex.SchemaRegex;
import dev.brine.xml.pickle.text.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One facet of XML Schema, as it was given. Only a pattern and an enumeration have several values. */
public final class Constraint {
    /** The kinds of facet. */
    public enum Kind {
        PATTERN("pattern"),
        ENUMERATION("enumeration"),
        LENGTH("length"),
        MIN_LENGTH("minLength"),
        MAX_LENGTH("maxLength"),
        MIN_INCLUSIVE("minInclusive"),
        MAX_INCLUSIVE("maxInclusive"),
        MIN_EXCLUSIVE("minExclusive"),
        MAX_EXCLUSIVE("maxExclusive"),
        TOTAL_DIGITS("totalDigits"),
        FRACTION_DIGITS("fractionDigits");

        /** The facet's name in XML Schema. */
        public final String local;

        Kind(String local) {
            this.local = local;
        }

        public boolean isLength() {
            return this == LENGTH || this == MIN_LENGTH || this == MAX_LENGTH;
        }

        public boolean isDigits() {
            return this == TOTAL_DIGITS || this == FRACTION_DIGITS;
        }

        public boolean isBound() {
            return compareTo(MIN_INCLUSIVE) >= 0 && compareTo(MAX_EXCLUSIVE) <= 0;
        }
    }

    public final Kind kind;
    public final List<String> values;
    private final @Nullable SchemaRegex regex;

    public Constraint(Kind kind, List<String> values) {
        if (values.isEmpty()) {
            throw new IllegalArgumentException(kind.local + " needs at least one value");
        }
        this.kind = kind;
        this.values = values;
        this.regex = kind == Kind.PATTERN ? new SchemaRegex(values) : null;
    }

    public String value() {
        return values.get(0);
    }

    boolean matches(String text) {
        return regex == null || regex.matches(text);
    }

    @Override
    public String toString() {
        return kind.local + " " + (kind.isLength() || kind.isDigits() ? value() : Wording.oneOfQuoted(values));
    }
}

package dev.brine.xml.pickle.calendar;

/** The parts that a partial date has. */
public enum DateParts {
    YEAR("xs:gYear"),
    YEAR_MONTH("xs:gYearMonth"),
    MONTH("xs:gMonth"),
    MONTH_DAY("xs:gMonthDay"),
    DAY("xs:gDay");

    public final String type;

    DateParts(String type) {
        this.type = type;
    }

    /** Returns the only parts that a text can have. It does not check the text. */
    public static DateParts of(String text) {
        if (text.startsWith("---")) {
            return DAY;
        } else if (text.startsWith("--")) {
            return hasPartAt(text, "--03".length()) ? MONTH_DAY : MONTH;
        }
        return hasPartAt(text, Digits.end(text, text.startsWith("-") ? 1 : 0)) ? YEAR_MONTH : YEAR;
    }

    /** A hyphen may also start an offset, which has a colon, or the first edition's {@code --03--}. */
    private static boolean hasPartAt(String text, int at) {
        return text.startsWith("-", at) && !text.startsWith("-", at + 1) && !text.startsWith(":", at + 3);
    }
}

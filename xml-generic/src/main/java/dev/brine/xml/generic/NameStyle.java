package dev.brine.xml.generic;

import java.util.function.UnaryOperator;

/**
 * Ready-made naming functions for a {@link Deriver}. They split a name into words at underscores, hyphens and changes
 * of case. A run of capitals is one word and digits stay with the word before them, so {@code parseHTTP2Frame} is
 * {@code parse}, {@code HTTP2} and {@code Frame}.
 */
public enum NameStyle implements UnaryOperator<String> {
    /** {@code first-name}. */
    KEBAB("-"),
    /** {@code first_name}. */
    SNAKE("_"),
    /** {@code FirstName}. */
    PASCAL("");

    private final String separator;

    NameStyle(String separator) {
        this.separator = separator;
    }

    @Override
    public String apply(String name) {
        int[] points = name.codePoints().toArray();
        StringBuilder styled = new StringBuilder();
        for (int i = 0; i < points.length; i++) {
            if (isSeparator(points[i])) {
                continue;
            }
            boolean first = startsWord(points, i);
            if (first && !styled.isEmpty()) {
                styled.append(separator);
            }
            boolean capital = first && this == PASCAL;
            styled.appendCodePoint(capital ? Character.toUpperCase(points[i]) : Character.toLowerCase(points[i]));
        }
        return styled.isEmpty() ? name : styled.toString();
    }

    private static boolean startsWord(int[] points, int i) {
        if (i == 0 || isSeparator(points[i - 1])) {
            return true;
        }
        boolean lowerFollows = i + 1 < points.length && Character.isLowerCase(points[i + 1]);
        return Character.isUpperCase(points[i]) && (!Character.isUpperCase(points[i - 1]) || lowerFollows);
    }

    private static boolean isSeparator(int point) {
        return point == '_' || point == '-' || point == ' ';
    }
}

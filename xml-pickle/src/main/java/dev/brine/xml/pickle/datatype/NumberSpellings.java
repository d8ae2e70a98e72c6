package dev.brine.xml.pickle.datatype;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The other ways to spell a number, for a pattern that refuses the usual one. */
final class NumberSpellings {
    private static final int MOST_ZEROS = 18;

    private NumberSpellings() {}

    /** Varies the plus, the zeros at both ends and, for a {@code floating} number, the exponent. */
    static List<String> of(String usual, boolean floating) {
        if (usual.endsWith("INF") || usual.equals("NaN")) {
            return List.of();
        }
        BigDecimal number = new BigDecimal(usual).abs().stripTrailingZeros();
        List<String> signs = usual.startsWith("-") ? List.of("-") : List.of("", "+");
        List<String> spellings = new ArrayList<>();
        pad(signs, number, "", MOST_ZEROS, spellings);
        if (floating) {
            int exponent = number.precision() - number.scale() - 1;
            for (String form : List.of("E%d", "e%d", "E%+d", "e%+d", "E%+03d", "e%+03d")) {
                String end = String.format(Locale.ROOT, form, exponent);
                pad(signs, number.movePointLeft(exponent).stripTrailingZeros(), end, 0, spellings);
            }
        }
        return spellings;
    }

    private static void pad(List<String> signs, BigDecimal number, String end, int mostLeading, List<String> into) {
        for (int trailing = 0; trailing <= MOST_ZEROS; trailing++) {
            String digits =
                    number.setScale(Math.max(number.scale(), 0) + trailing).toPlainString() + end;
            for (String sign : signs) {
                for (int leading = 0; leading <= mostLeading; leading++) {
                    into.add(sign + "0".repeat(leading) + digits);
                }
                if (digits.startsWith("0.")) {
                    into.add(sign + digits.substring(1));
                }
            }
        }
    }
}

package dev.brine.xml.pickle.text;

/** The lexical forms of XML Schema's numbers. */
final class Numerals {
    private Numerals() {}

    /** {@code [+-]?[0-9]+} */
    static boolean isInteger(String text) {
        return isInteger(text, 0);
    }

    /** {@code [+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([Ee][+-]?[0-9]+)?} */
    static boolean isDecimal(String text) {
        int start = afterSign(text, 0);
        int end = afterDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == '.') {
            int fraction = end + 1;
            end = afterDigits(text, fraction);
            digits += end - fraction;
        }
        return digits > 0 && (end == text.length() || (isExponentMark(text.charAt(end)) && isInteger(text, end + 1)));
    }

    /** Counts the digits before any exponent. */
    static int digits(String number) {
        int count = 0;
        for (int i = 0; i < number.length() && !isExponentMark(number.charAt(i)); i++) {
            count += isDigit(number.charAt(i)) ? 1 : 0;
        }
        return count;
    }

    static int afterDigits(String text, int from) {
        int at = from;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isInteger(String text, int from) {
        int start = afterSign(text, from);
        return start < text.length() && afterDigits(text, start) == text.length();
    }

    private static int afterSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static boolean isExponentMark(char c) {
        return c == 'e' || c == 'E';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}

package dev.brine.xml.pickle.calendar;

/** Runs of ASCII digits in a date or a duration. */
public final class Digits {
    private static final int NANO_DIGITS = 9;

    private Digits() {}

    /** Returns where the run that starts at {@code from} ends. */
    public static int end(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** Returns the nanoseconds that the digits after a point stand for. Finer digits are dropped. */
    public static int nanos(String text, int start, int end) {
        int nano = 0;
        for (int i = start; i < start + NANO_DIGITS; i++) {
            nano = nano * 10 + (i < end ? text.charAt(i) - '0' : 0);
        }
        return nano;
    }

    /** Returns the digits after a point, less the zeros at their end. */
    public static String significant(String text, int start, int end) {
        int last = end;
        while (last > start && text.charAt(last - 1) == '0') {
            last--;
        }
        return text.substring(start, last);
    }
}

package dev.brine.xml.pickle.text;

import java.util.ArrayList;
import java.util.List;

/** XML's white space, which is four characters and not Java's wider set. */
public final class Blanks {
    private Blanks() {}

    public static boolean isBlank(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isSpace(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Turns each tab and line end into a space. Text that has none is returned itself. */
    public static String replace(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ') {
                return text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
            }
        }
        return text;
    }

    /** Trims text and turns each run of white space into one space. Text that needs neither is returned itself. */
    public static String collapse(String text) {
        int last = text.length() - 1;
        for (int i = 0; i <= last; i++) {
            char c = text.charAt(i);
            if (c <= ' ' && (c < ' ' || i == 0 || i == last || text.charAt(i + 1) == ' ')) {
                return String.join(" ", split(text));
            }
        }
        return text;
    }

    public static List<String> split(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            if (i == text.length() || isSpace(text.charAt(i))) {
                if (i > start) {
                    words.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }

    static boolean isSpace(char c) {
        return c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r');
    }
}

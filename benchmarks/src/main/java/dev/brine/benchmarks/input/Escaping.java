package dev.brine.benchmarks.input;

import static java.util.stream.Collectors.joining;

/** Escapes text for the made files. Brine's writer is not used, so that a change to it cannot change the inputs. */
public final class Escaping {
    private Escaping() {}

    static String text(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    static String textAndQuotes(String text) {
        return text(text).replace("\"", "&quot;");
    }

    static String attribute(String value) {
        return textAndQuotes(value).replace("\n", "&#xA;").replace("\t", "&#x9;");
    }

    /** Turns every character above the highest into a numeric reference. */
    public static String above(int highest, String xml) {
        return xml.codePoints()
                .mapToObj(c -> c <= highest ? Character.toString(c) : "&#x" + Integer.toHexString(c) + ";")
                .collect(joining());
    }
}

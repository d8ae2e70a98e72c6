package dev.brine.xml.generic.derive;

import org.jspecify.annotations.Nullable;

/** Keeps the pieces of a message short, whatever names and types they hold. */
public final class Abridged {
    private static final String GAP = " ... ";

    private Abridged() {}

    /** Too long a text loses its middle, since a message starts with the fault and ends with the advice. */
    public static String of(@Nullable Object piece, int mostChars) {
        String text = String.valueOf(piece).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
        if (text.length() <= mostChars) {
            return text;
        }
        int half = (mostChars - GAP.length()) / 2;
        return text.substring(0, half) + GAP + text.substring(text.length() - half);
    }
}

package dev.brine.xml.render;

import dev.brine.xml.Name;
import dev.brine.xml.output.Escaper;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes the text that the buffer cannot take in one step, escaped or as CDATA. A caller may split a surrogate pair
 * over two calls, so a high surrogate at the end of one waits for the next.
 */
final class TextWriter {
    private final Escaper escaper;
    private final @Nullable BiPredicate<? super Name, ? super String> wantsCdata;

    /** The high surrogate that the last text ended with, or 0. */
    private char waiting;

    TextWriter(Escaper escaper, RenderOptions options) {
        this.escaper = escaper;
        this.wantsCdata = options.cdata;
    }

    boolean hasHalfAPair() {
        return waiting != 0;
    }

    void blank(String whiteSpace) {
        escaper.text(whiteSpace);
    }

    /** Writes text as CDATA if the caller or the renderer's test asks for that, and otherwise escaped. */
    void text(Name element, String given, boolean cdata) {
        String text = wholeCharacters(given);
        if (cdata || (wantsCdata != null && wantsCdata.test(element, text))) {
            escaper.cdata(text);
            escaper.endCdata();
        } else {
            escaper.text(text);
        }
    }

    /** Adds to the CDATA section that an event has started. */
    void continueCdata(String given) {
        escaper.cdata(wholeCharacters(given));
    }

    void endCdata() {
        escaper.endCdata();
    }

    /** Gives up waiting for the other half of a pair. The lone surrogate is then refused or replaced. */
    void writeHalfAPair() {
        String half = String.valueOf(waiting);
        waiting = 0;
        escaper.text(half);
    }

    private String wholeCharacters(String given) {
        String text = waiting == 0 ? given : waiting + given;
        char last = text.isEmpty() ? 0 : text.charAt(text.length() - 1);
        waiting = Character.isHighSurrogate(last) ? last : 0;
        return waiting == 0 ? text : text.substring(0, text.length() - 1);
    }
}

package dev.brine.xml.jaxp.errors;

import dev.brine.xml.XmlException;
import org.jspecify.annotations.Nullable;

/** Makes a message that quotes a caller's or a document's text fit for a log. */
public final class ErrorText {
    private ErrorText() {}

    /** Escapes and cuts as an {@link XmlException} does. */
    public static String oneLine(@Nullable String message) {
        return XmlException.of(XmlException.Kind.SYNTAX, String.valueOf(message), null, null, "", null)
                .reason();
    }
}

package dev.brine.xml.pickle.text;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Turns an {@code xs:anyURI} into a URI, by the escaping that XML Schema takes from XLink. */
final class UriEscaping {
    private static final String EXCLUDED = "<>\"{}|\\^`";

    private UriEscaping() {}

    /** Text that {@link URI} takes stays as it is, letters beyond ASCII included, so that every URI reads back equal. */
    static URI read(String text) throws URISyntaxException {
        try {
            return new URI(text);
        } catch (URISyntaxException unescaped) {
            if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
                throw unescaped;
            }
            String escaped = escape(String.join(" ", Blanks.split(text)));
            try {
                return new URI(escaped);
            } catch (URISyntaxException e) {
                // An index into the escaped text would mislead.
                throw escaped.equals(text) ? e : new URISyntaxException(text, e.getReason());
            }
        }
    }

    private static String escape(String text) {
        HexFormat hex = HexFormat.of().withUpperCase();
        StringBuilder escaped = new StringBuilder();
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            // The bytes beyond ASCII are negative.
            if (b <= ' ' || b == 0x7F || EXCLUDED.indexOf(b) >= 0) {
                escaped.append('%').append(hex.toHexDigits(b));
            } else {
                escaped.append((char) b);
            }
        }
        return escaped.toString();
    }
}

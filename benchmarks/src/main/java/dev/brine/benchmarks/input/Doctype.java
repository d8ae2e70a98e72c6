package dev.brine.benchmarks.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** Removes a DOCTYPE that a peer would refuse, or whose external DTD it would try to load. */
final class Doctype {
    private static final Pattern DECLARATION = Pattern.compile("<!DOCTYPE[^\\[>]*(\\[.*?\n])?>", Pattern.DOTALL);

    private Doctype() {}

    /** An internal subset must end at the start of a line. */
    static byte[] cut(byte[] document) {
        // ISO-8859-1 takes any bytes there and back unchanged.
        return DECLARATION
                .matcher(new String(document, ISO_8859_1))
                .replaceFirst("")
                .getBytes(ISO_8859_1);
    }
}

package dev.brine.xml.parser.names;

import org.jspecify.annotations.Nullable;

/** A namespace prefix and what it is bound to at the scanner's position. */
final class Prefix {
    final String text;

    @Nullable
    Uri uri;

    Prefix(String text, @Nullable Uri uri) {
        this.text = text;
        this.uri = uri;
    }
}

package dev.brine.xml.parser.names;

/** An interned namespace name, so that comparing two is one instruction. */
final class Uri {
    final String text;

    /** The number of declarations in scope that bind a prefix to it. */
    int prefixes;

    Uri(String text) {
        this.text = text;
    }
}

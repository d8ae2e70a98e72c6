package dev.brine.xml.parser.edit;

/** A part of the edited document. */
sealed interface Stretch {
    /** A span of the original's UTF-8 form. */
    record Kept(int start, int end) implements Stretch {}

    record Added(String text) implements Stretch {}
}

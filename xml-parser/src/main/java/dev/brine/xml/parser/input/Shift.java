package dev.brine.xml.parser.input;

import dev.brine.xml.Location;

/**
 * Corrects the lines and columns of a scan that began to count in the middle of the input.
 *
 * @param guessed a place as that scan has it
 * @param real the same place
 */
public record Shift(Location guessed, Location real) {
    public Location of(Location later) {
        return Location.of(line(later.line()), column(later.line(), later.column()), later.offset(), later.length());
    }

    long line(long line) {
        return line + real.line() - guessed.line();
    }

    /** Columns are right from the next line on. */
    long column(long line, long column) {
        return line == guessed.line() ? column + real.column() - guessed.column() : column;
    }
}

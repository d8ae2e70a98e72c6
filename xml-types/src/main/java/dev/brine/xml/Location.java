package dev.brine.xml;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A span of the input. */
public final class Location implements Serializable {
    private static final long serialVersionUID = 1;

    /** The line, from 1. */
    private final long line;

    /** The column, from 1. */
    private final long column;

    /** The offset, from 0. */
    private final long offset;

    /** The length in bytes. */
    private final long length;

    private Location(long line, long column, long offset, long length) {
        this.line = line;
        this.column = column;
        this.offset = offset;
        this.length = length;
    }

    /** Returns a location. */
    public static Location of(long line, long column, long offset, long length) {
        return new Location(line, column, offset, length);
    }

    /** Returns the line where the span starts, from 1. */
    public long line() {
        return line;
    }

    /** Returns the column where the span starts, from 1, in code points. */
    public long column() {
        return column;
    }

    /** Returns where the span starts, from 0, in bytes of the input's UTF-8 form. */
    public long offset() {
        return offset;
    }

    /** Returns the span's length, in bytes of the input's UTF-8 form. */
    public long length() {
        return length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Location that
                && line == that.line
                && column == that.column
                && offset == that.offset
                && length == that.length;
    }

    @Override
    public int hashCode() {
        return Objects.hash(line, column, offset, length);
    }

    /** Returns {@code line:column}. */
    @Override
    public String toString() {
        return line + ":" + column;
    }
}

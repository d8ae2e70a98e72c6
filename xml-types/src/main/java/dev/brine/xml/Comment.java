package dev.brine.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A comment. */
public final class Comment implements Node, Event {
    private final String value;

    private Comment(String value) {
        this.value = Objects.requireNonNull(value, "value");
    }

    /** Returns a comment with this text between its delimiters. */
    public static Comment of(String value) {
        return new Comment(value);
    }

    /** Returns the text between the delimiters. */
    public String value() {
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Comment that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return "#comment(" + Quoting.whole(value) + ")";
    }
}

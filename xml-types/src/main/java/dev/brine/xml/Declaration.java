package dev.brine.xml;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The XML declaration at the start of a document. */
public final class Declaration implements Event {
    private final String version;
    private final @Nullable String encoding;
    private final @Nullable Boolean standalone;

    private Declaration(String version, @Nullable String encoding, @Nullable Boolean standalone) {
        this.version = Objects.requireNonNull(version, "version");
        this.encoding = encoding;
        this.standalone = standalone;
    }

    /** Returns a declaration. Pass null for a part that is left out. */
    public static Declaration of(String version, @Nullable String encoding, @Nullable Boolean standalone) {
        return new Declaration(version, encoding, standalone);
    }

    /** Returns the version, such as {@code 1.0}. */
    public String version() {
        return version;
    }

    /** Returns the encoding as it was spelled. The writer declares the one it really uses instead. */
    public Optional<String> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Returns the standalone flag, if it was given. */
    public Optional<Boolean> standalone() {
        return Optional.ofNullable(standalone);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Declaration that
                && version.equals(that.version)
                && Objects.equals(encoding, that.encoding)
                && Objects.equals(standalone, that.standalone);
    }

    @Override
    public int hashCode() {
        return Objects.hash(version, encoding, standalone);
    }

    @Override
    public String toString() {
        return "#declaration(version=" + version + ", encoding=" + encoding + ", standalone=" + standalone + ")";
    }
}

package dev.brine.xml;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A document type declaration. */
public final class Doctype implements Event {
    private final String name;
    private final @Nullable String publicId;
    private final @Nullable String systemId;
    private final @Nullable String internalSubset;

    private Doctype(
            String name, @Nullable String publicId, @Nullable String systemId, @Nullable String internalSubset) {
        this.name = Objects.requireNonNull(name, "name");
        this.publicId = publicId;
        this.systemId = systemId;
        this.internalSubset = internalSubset;
    }

    /** Returns a DOCTYPE. Pass null for a part that is left out. */
    public static Doctype of(
            String name, @Nullable String publicId, @Nullable String systemId, @Nullable String internalSubset) {
        return new Doctype(name, publicId, systemId, internalSubset);
    }

    /** Returns the qualified name that the root element is declared to have. */
    public String name() {
        return name;
    }

    /** Returns the public identifier of the external subset. */
    public Optional<String> publicId() {
        return Optional.ofNullable(publicId);
    }

    /** Returns the system identifier of the external subset. */
    public Optional<String> systemId() {
        return Optional.ofNullable(systemId);
    }

    /** Returns the text between the square brackets. */
    public Optional<String> internalSubset() {
        return Optional.ofNullable(internalSubset);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Doctype that
                && name.equals(that.name)
                && Objects.equals(publicId, that.publicId)
                && Objects.equals(systemId, that.systemId)
                && Objects.equals(internalSubset, that.internalSubset);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, publicId, systemId, internalSubset);
    }

    @Override
    public String toString() {
        return "#doctype(" + name + part("public", publicId) + part("system", systemId) + part("subset", internalSubset)
                + ")";
    }

    private static String part(String label, @Nullable String value) {
        return value == null ? "" : ", " + label + "=" + Quoting.whole(value);
    }
}

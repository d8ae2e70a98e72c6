package dev.brine.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The name of an element or attribute: a namespace and a local part.
 *
 * <p>A name may also carry a prefix, which the writer uses where it can. Equality and order ignore it. The factories
 * do not check XML's syntax for names. The writer does, once for each instance, so keep the names you write often in
 * constants.
 */
public final class Name implements Comparable<Name> {
    private static final String XML_PREFIX = "xml:";

    private final String namespace;
    private final String local;
    private final String prefix;
    private final String qualified;
    private final int hash;
    private final boolean verbatim;

    // The writer keeps the checked and encoded form here, through a VarHandle, to keep it out of the API.
    @SuppressWarnings("unused")
    private @Nullable Object spelling;

    private Name(String namespace, String local, String prefix, boolean verbatim) {
        this.namespace = namespace;
        this.local = local;
        this.prefix = prefix;
        this.qualified = prefix.isEmpty() ? local : prefix.concat(":").concat(local);
        this.hash = 31 * namespace.hashCode() + local.hashCode();
        this.verbatim = verbatim;
    }

    /**
     * Reads {@code local} or {@code {uri}local}. As the prefix {@code xml} is always bound, {@code xml:lang} and the
     * like are understood too.
     *
     * @throws IllegalArgumentException if an opening brace is not closed
     */
    public static Name of(String notation) {
        if (notation.startsWith("{")) {
            int close = notation.lastIndexOf('}');
            if (close < 0) {
                throw new IllegalArgumentException(
                        "expected a name like {uri}local, found " + XmlException.quote(notation));
            }
            return of(notation.substring(1, close), notation.substring(close + 1));
        }
        return notation.startsWith(XML_PREFIX)
                ? of(Namespace.XML, notation.substring(XML_PREFIX.length()))
                : of("", notation);
    }

    /** Returns the name {@code local} in {@code namespace}, which is empty for none. */
    public static Name of(String namespace, String local) {
        return of(namespace, local, "");
    }

    /** Returns a name with a preferred prefix, which is empty for none. */
    public static Name of(String namespace, String local, String prefix) {
        return new Name(namespace, local, prefix.isEmpty() && namespace.equals(Namespace.XML) ? "xml" : prefix, false);
    }

    /**
     * Returns a name as it is read without namespace processing: it has no namespace, and its local part is all of
     * {@code text}, colons included. It equals {@code Name.of("", text)}. A document whose root has such a name is
     * also written without namespace processing.
     */
    public static Name verbatim(String text) {
        return new Name("", text, "", true);
    }

    /** Returns an equal name with another preferred prefix. */
    public Name withPrefix(String prefix) {
        return prefix.equals(this.prefix) ? this : of(namespace, local, prefix);
    }

    /** Returns the namespace's URI, or the empty string for none. */
    public String namespace() {
        return namespace;
    }

    /** Returns the local part. */
    public String local() {
        return local;
    }

    /** Returns the prefix, or the empty string for none. */
    public String prefix() {
        return prefix;
    }

    /** Returns {@code prefix:local}, or the local part if there is no prefix. */
    public String qualified() {
        return qualified;
    }

    /** Tells whether this name was made by {@link #verbatim(String)}. */
    public boolean isVerbatim() {
        return verbatim;
    }

    /** Orders by namespace, then by local part. */
    @Override
    public int compareTo(Name other) {
        int order = namespace.compareTo(other.namespace);
        return order != 0 ? order : local.compareTo(other.local);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Name name
                        && hash == name.hash
                        && Objects.equals(local, name.local)
                        && Objects.equals(namespace, name.namespace));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Returns the notation that {@link #of(String)} reads. */
    @Override
    public String toString() {
        boolean bare = namespace.isEmpty() && !local.startsWith(XML_PREFIX) && !local.startsWith("{");
        return bare ? local : "{" + namespace + "}" + local;
    }
}

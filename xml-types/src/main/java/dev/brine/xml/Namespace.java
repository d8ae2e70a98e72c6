package dev.brine.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A namespace declaration, which binds a prefix to a URI. */
public final class Namespace {
    /** The URI that the prefix {@code xml} is always bound to. */
    public static final String XML = "http://www.w3.org/XML/1998/namespace";

    /** The URI of the {@code xmlns} attributes themselves. */
    public static final String XMLNS = "http://www.w3.org/2000/xmlns/";

    /** The URI of XML Schema's instance attributes, such as {@code xsi:type} and {@code xsi:nil}. */
    public static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";

    private final String prefix;
    private final String uri;

    private Namespace(String prefix, String uri) {
        this.prefix = Objects.requireNonNull(prefix, "prefix");
        this.uri = Objects.requireNonNull(uri, "uri");
    }

    /** Returns a declaration. The empty prefix declares the default namespace. */
    public static Namespace of(String prefix, String uri) {
        return new Namespace(prefix, uri);
    }

    /** Returns the prefix, which is empty for the default namespace. */
    public String prefix() {
        return prefix;
    }

    /** Returns the URI, which is empty in {@code xmlns=""}. */
    public String uri() {
        return uri;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Namespace that && prefix.equals(that.prefix) && uri.equals(that.uri);
    }

    @Override
    public int hashCode() {
        return 31 * prefix.hashCode() + uri.hashCode();
    }

    @Override
    public String toString() {
        return (prefix.isEmpty() ? "xmlns=" : "xmlns:" + prefix + "=") + Quoting.whole(uri);
    }
}

package dev.brine.xml.jaxp.scope;

import dev.brine.xml.Namespace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.NamespaceContext;
import org.jspecify.annotations.Nullable;

/** The namespaces in force at one element. It is immutable, so an event can keep it. */
public final class NamespacesInForce implements NamespaceContext {
    public static final NamespacesInForce INITIAL =
            new NamespacesInForce(null, 0, Map.of("", "", "xml", Namespace.XML, "xmlns", Namespace.XMLNS));

    private final @Nullable NamespacesInForce outer;
    private final int depth;
    private final Map<String, String> declared;

    private NamespacesInForce(@Nullable NamespacesInForce outer, int depth, Map<String, String> declared) {
        this.outer = outer;
        this.depth = depth;
        this.declared = declared;
    }

    /** Returns the scope inside an element, whose depth counts from 1. */
    public NamespacesInForce enter(int depth, List<Namespace> declarations) {
        if (declarations.isEmpty()) {
            return this;
        }
        Map<String, String> added = new LinkedHashMap<>();
        declarations.forEach(each -> added.put(each.prefix(), each.uri()));
        return new NamespacesInForce(this, depth, added);
    }

    /** Returns the scope after the element at this depth. */
    public NamespacesInForce leave(int depth) {
        return this.depth == depth && outer != null ? outer : this;
    }

    /** Returns the empty string for a prefix that is not bound. */
    @Override
    public String getNamespaceURI(@Nullable String prefix) {
        if (prefix == null) {
            throw new IllegalArgumentException("the prefix is null");
        }
        for (NamespacesInForce scope = this; scope != null; scope = scope.outer) {
            String uri = scope.declared.get(prefix);
            if (uri != null) {
                return uri;
            }
        }
        return "";
    }

    @Override
    public @Nullable String getPrefix(@Nullable String uri) {
        Iterator<String> prefixes = getPrefixes(uri);
        return prefixes.hasNext() ? prefixes.next() : null;
    }

    @Override
    public Iterator<String> getPrefixes(@Nullable String uri) {
        if (uri == null) {
            throw new IllegalArgumentException("the namespace URI is null");
        }
        Set<String> seen = new HashSet<>();
        List<String> prefixes = new ArrayList<>();
        for (NamespacesInForce scope = this; scope != null; scope = scope.outer) {
            scope.declared.forEach((prefix, bound) -> {
                if (seen.add(prefix) && bound.equals(uri)) {
                    prefixes.add(prefix);
                }
            });
        }
        return List.copyOf(prefixes).iterator();
    }
}

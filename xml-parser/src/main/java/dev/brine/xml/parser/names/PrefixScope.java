package dev.brine.xml.parser.names;

import dev.brine.xml.Namespace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The namespace declarations of one element, linked to those around it. It is immutable. */
public final class PrefixScope {
    public static final PrefixScope NONE = new PrefixScope(null, 0, List.of());

    private static final int SEARCHED_IN_ORDER = 8;

    private final @Nullable PrefixScope outer;
    private final int depth;
    private final List<Namespace> declared;
    private final @Nullable Map<String, Namespace> byPrefix;

    /** Computed on first use. Threads may race to do so, since the list is immutable. */
    private @Nullable List<Namespace> visible;

    PrefixScope(@Nullable PrefixScope outer, int depth, List<Namespace> declared) {
        this.outer = outer;
        this.depth = depth;
        this.declared = List.copyOf(declared);
        this.byPrefix = declared.size() > SEARCHED_IN_ORDER ? index(declared, new HashMap<>()) : null;
    }

    /** Returns the depth of the element that opened this scope, from 1 for the root. */
    public int depth() {
        return depth;
    }

    public List<Namespace> declared() {
        return declared;
    }

    /** Returns the namespace of a prefix, or for the empty prefix the default namespace. */
    public Optional<String> namespaceOf(String prefix) {
        for (PrefixScope scope = this; scope != null; scope = scope.outer) {
            Namespace found = scope.find(prefix);
            if (found != null) {
                return found.uri().isEmpty() ? Optional.empty() : Optional.of(found.uri());
            }
        }
        return switch (prefix) {
            case "xml" -> Optional.of(Namespace.XML);
            case "xmlns" -> Optional.of(Namespace.XMLNS);
            default -> Optional.empty();
        };
    }

    /** Returns every declaration that is not hidden by an inner one, outermost first. */
    public List<Namespace> visible() {
        if (outer == null || outer == NONE) {
            return declared;
        }
        List<Namespace> all = visible;
        if (all == null) {
            Deque<PrefixScope> chain = new ArrayDeque<>();
            for (PrefixScope scope = this; scope != null; scope = scope.outer) {
                chain.push(scope);
            }
            Map<String, Namespace> merged = new LinkedHashMap<>();
            chain.forEach(scope -> index(scope.declared, merged));
            all = List.copyOf(merged.values());
            visible = all;
        }
        return all;
    }

    PrefixScope outer() {
        return outer == null ? this : outer;
    }

    private @Nullable Namespace find(String prefix) {
        if (byPrefix != null) {
            return byPrefix.get(prefix);
        }
        for (Namespace namespace : declared) {
            if (namespace.prefix().equals(prefix)) {
                return namespace;
            }
        }
        return null;
    }

    private static Map<String, Namespace> index(List<Namespace> namespaces, Map<String, Namespace> into) {
        namespaces.forEach(namespace -> into.put(namespace.prefix(), namespace));
        return into;
    }
}

package dev.brine.xml.pickle.update;

import dev.brine.xml.Name;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.NamespaceView;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Finds prefixes for the names that stand in values. A prefix that it brings in has one meaning in the whole update. */
final class ValuePrefixes {
    private final Map<String, String> brought = new HashMap<>();

    /** Returns a prefix that a namespace has in an element of the original, or null. */
    static @Nullable String boundTo(String uri, @Nullable ElementView scope) {
        if (scope != null) {
            for (NamespaceView binding : scope.namespacesInScope()) {
                if (binding.uri().equals(uri) && !binding.prefix().isEmpty()) {
                    return binding.prefix();
                }
            }
        }
        return null;
    }

    /** Spells a name that has a namespace. {@code declare} is given a prefix and a URI if {@code scope} has none. */
    String qualify(Name name, @Nullable ElementView scope, BiConsumer<String, String> declare) {
        String uri = name.namespace();
        String prefix = name.prefix().equals("xml") ? "xml" : boundTo(uri, scope);
        if (prefix == null) {
            prefix = name.prefix();
            for (int i = 1; !isFree(prefix, uri, scope); i++) {
                prefix = "q" + i;
            }
            brought.put(prefix, uri);
            declare.accept(prefix, uri);
        }
        return prefix + ":" + name.local();
    }

    private boolean isFree(String prefix, String uri, @Nullable ElementView scope) {
        return !prefix.isEmpty()
                && brought.getOrDefault(prefix, uri).equals(uri)
                && (scope == null || scope.namespaceOf(prefix).isEmpty());
    }
}

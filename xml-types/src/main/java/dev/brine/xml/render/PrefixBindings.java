package dev.brine.xml.render;

import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.grammar.CharClasses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The namespace bindings in force. Binding and finding take constant time, however many there are. */
final class PrefixBindings {
    private static final String FRESH = "ns";

    /** How many of a URI's prefixes to try that turn out to be bound anew further in. Then the URI gets a new one. */
    private static final int SEARCH_STEPS = 16;

    /** How many shared lists to keep up to date. Each one adds to the cost of every binding. */
    private static final int TRACKED_LISTS = 8;

    /** A prefix bound on the element at {@code depth}. */
    static final class Binding {
        final String prefix;
        final String uri;
        final int depth;

        /** The number of the last start tag that used this binding. That tag cannot bind the prefix to another URI. */
        long lastUsedByTag = -1;

        // The nearest outer bindings with this prefix and with this URI. They come back when this one ends.
        private @Nullable Binding samePrefix;
        private @Nullable Binding sameUri;

        /** Whether an inner element has bound this prefix anew. */
        private boolean hidden;

        /** The number that the next made-up prefix had before this binding. */
        private long freshBefore;

        private Binding(String prefix, String uri, int depth) {
            this.prefix = prefix;
            this.uri = uri;
            this.depth = depth;
        }
    }

    private final List<Binding> stack = new ArrayList<>();
    private final Map<String, Binding> byPrefix = new HashMap<>();
    private final Map<String, Binding> byUri = new HashMap<>();
    private final List<SharedDeclarations> tracked = new ArrayList<>();
    private Binding byDefault = new Binding("", "", 0);
    private @Nullable Binding xml;
    private int innermostDepth;
    private long nextFresh = 1;

    /** Says why XML forbids a declaration, or returns null. */
    static @Nullable String objectionTo(String prefix, String uri) {
        if (!prefix.isEmpty() && !CharClasses.isLocalName(prefix)) {
            return XmlException.quote(prefix) + " is not a legal prefix";
        }
        if (prefix.equals("xmlns") || uri.equals(Namespace.XMLNS)) {
            return "the prefix xmlns and its namespace cannot be declared";
        }
        if (prefix.equals("xml") != uri.equals(Namespace.XML)) {
            return "the prefix xml and the namespace " + Namespace.XML + " can only be bound to each other";
        }
        return !prefix.isEmpty() && uri.isEmpty()
                ? "the prefix " + XmlException.quote(prefix) + " cannot be bound to an empty URI"
                : null;
    }

    Binding byDefault() {
        return byDefault;
    }

    Binding xml() {
        if (xml == null) {
            xml = new Binding("xml", Namespace.XML, 0);
        }
        return xml;
    }

    @Nullable
    Binding ofPrefix(String prefix) {
        if (prefix.isEmpty()) {
            return byDefault;
        }
        Binding declared = byPrefix.get(prefix);
        return declared == null && prefix.equals("xml") ? xml() : declared;
    }

    /** Finds a prefix, not the default, that stands for this URI. */
    @Nullable
    Binding ofUri(String uri) {
        Binding found = byUri.get(uri);
        for (int steps = 0; found != null && found.hidden; steps++) {
            found = steps < SEARCH_STEPS ? found.sameUri : null;
        }
        return found;
    }

    /** Makes up a prefix that is not bound: {@code ns1}, {@code ns2} and so on. */
    String freshPrefix() {
        while (byPrefix.containsKey(FRESH + nextFresh)) {
            nextFresh++;
        }
        return FRESH + nextFresh;
    }

    Binding bind(String prefix, String uri, int depth) {
        Binding binding = new Binding(prefix, uri, depth);
        binding.freshBefore = nextFresh;
        if (prefix.isEmpty()) {
            binding.samePrefix = byDefault;
            byDefault = binding;
        } else {
            binding.samePrefix = byPrefix.put(prefix, binding);
            binding.sameUri = byUri.put(uri, binding);
            if (binding.samePrefix != null) {
                binding.samePrefix.hidden = true;
            }
            nextFresh = Math.max(nextFresh, freshNumber(prefix) + 1);
        }
        stack.add(binding);
        innermostDepth = depth;
        updateTracked(prefix);
        return binding;
    }

    private static long freshNumber(String prefix) {
        boolean numbered = prefix.startsWith(FRESH)
                && prefix.length() > FRESH.length()
                && prefix.length() <= FRESH.length() + 15
                && prefix.chars().skip(FRESH.length()).allMatch(c -> c >= '0' && c <= '9');
        return numbered ? Long.parseLong(prefix.substring(FRESH.length())) : 0;
    }

    boolean declaresAt(int depth) {
        return innermostDepth == depth;
    }

    /** Returns the bindings made on the innermost element, in order. */
    List<Binding> declaredAt(int depth) {
        int from = stack.size();
        while (from > 0 && stack.get(from - 1).depth == depth) {
            from--;
        }
        return stack.subList(from, stack.size());
    }

    void leave(int depth) {
        while (innermostDepth == depth) {
            unbind(stack.remove(stack.size() - 1));
            innermostDepth = stack.isEmpty() ? 0 : stack.get(stack.size() - 1).depth;
        }
    }

    private void unbind(Binding binding) {
        nextFresh = binding.freshBefore;
        Binding outer = binding.samePrefix;
        if (outer != null) {
            outer.hidden = false;
        }
        if (outer != null && binding.prefix.isEmpty()) {
            byDefault = outer;
        } else {
            restore(byPrefix, binding.prefix, outer);
            restore(byUri, binding.uri, binding.sameUri);
        }
        updateTracked(binding.prefix);
    }

    /** Returns which of an immutable list's declarations are in force. The lists used last are remembered. */
    SharedDeclarations track(List<Namespace> list) {
        for (int i = 0; i < tracked.size(); i++) {
            if (tracked.get(i).standsFor(list)) {
                tracked.add(0, tracked.remove(i));
                return tracked.get(0);
            }
        }
        SharedDeclarations shared = new SharedDeclarations(list);
        list.forEach(each -> update(shared, each.prefix()));
        if (tracked.size() == TRACKED_LISTS) {
            tracked.remove(TRACKED_LISTS - 1);
        }
        tracked.add(0, shared);
        return shared;
    }

    private void updateTracked(String prefix) {
        for (int i = 0; i < tracked.size(); i++) {
            update(tracked.get(i), prefix);
        }
    }

    private void update(SharedDeclarations shared, String prefix) {
        Binding current = ofPrefix(prefix);
        shared.setInForce(prefix, current != null && shared.declares(prefix, current.uri));
    }

    private static void restore(Map<String, Binding> map, String key, @Nullable Binding outer) {
        if (outer == null) {
            map.remove(key);
        } else {
            map.put(key, outer);
        }
    }
}

package dev.brine.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Edits that reach through a whole tree. */
final class TreeEdits {
    private TreeEdits() {}

    static Element transform(Element root, UnaryOperator<Element> edit) {
        Deque<List<Node>> outer = new ArrayDeque<>();
        List<Node> content = new ArrayList<>();
        for (TreeWalk walk = new TreeWalk(root); walk.next(); ) {
            if (!(walk.node() instanceof Element element)) {
                content.add(walk.node());
            } else if (walk.isLeaving()) {
                Element edited = edit.apply(element.withNodes(content));
                content = outer.pop();
                content.add(edited);
            } else {
                outer.push(content);
                content = new ArrayList<>();
            }
        }
        return (Element) content.get(0);
    }

    static <T> EntityResolution<T> resolveEntities(
            Element root, Function<String, Optional<String>> lookup, Function<Element, T> wrap) {
        Map<Node, Node> replacements = new HashMap<>();
        Set<String> unknown = new LinkedHashSet<>();
        for (TreeWalk walk = new TreeWalk(root); walk.next(); ) {
            if (walk.node() instanceof EntityRef reference
                    && !replacements.containsKey(reference)
                    && !unknown.contains(reference.name())) {
                lookup.apply(reference.name())
                        .ifPresentOrElse(
                                text -> replacements.put(reference, Text.of(text)),
                                () -> unknown.add(reference.name()));
            }
        }
        if (!unknown.isEmpty()) {
            return new EntityResolution.Unresolved<>(unknown);
        }
        UnaryOperator<Node> replace = node -> node instanceof EntityRef ? replacements.getOrDefault(node, node) : node;
        Element resolved = transform(
                root,
                element ->
                        element.withNodes(element.nodes().stream().map(replace).toList()));
        return new EntityResolution.Resolved<>(wrap.apply(resolved));
    }
}

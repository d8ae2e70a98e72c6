package dev.brine.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Equality and hashing of trees. Both ignore prefixes, declarations, attribute order and how text is split. */
final class TreeEquality {
    private TreeEquality() {}

    // Shared subtrees are equal without a look inside.
    @SuppressWarnings("ReferenceEquality")
    static boolean same(Element left, Element right) {
        Deque<Element> pairs = new ArrayDeque<>(List.of(left, right));
        while (!pairs.isEmpty()) {
            Element a = pairs.pop();
            Element b = pairs.pop();
            if (a != b && !sameLevel(a, b, pairs)) {
                return false;
            }
        }
        return true;
    }

    private static boolean sameLevel(Element a, Element b, Deque<Element> pairs) {
        if (!a.name().equals(b.name()) || !sameAttributes(a.attributes(), b.attributes())) {
            return false;
        }
        List<Node> left = joinText(a.nodes());
        List<Node> right = joinText(b.nodes());
        if (left.size() != right.size()) {
            return false;
        }
        for (int i = 0; i < left.size(); i++) {
            if (left.get(i) instanceof Element x && right.get(i) instanceof Element y) {
                pairs.push(y);
                pairs.push(x);
            } else if (!left.get(i).equals(right.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static List<Node> joinText(List<Node> nodes) {
        List<Node> joined = new ArrayList<>(nodes.size());
        int at = 0;
        while (at < nodes.size()) {
            int from = at;
            while (at < nodes.size() && nodes.get(at) instanceof Text) {
                at++;
            }
            if (at == from) {
                joined.add(nodes.get(at++));
                continue;
            }
            Text run = at - from == 1 ? (Text) nodes.get(from) : concatenate(nodes.subList(from, at));
            if (!run.value().isEmpty()) {
                joined.add(run);
            }
        }
        return joined;
    }

    private static Text concatenate(List<Node> texts) {
        StringBuilder out = new StringBuilder();
        texts.forEach(text -> out.append(((Text) text).value()));
        return Text.of(out.toString());
    }

    static boolean sameAttributes(List<Attribute> left, List<Attribute> right) {
        return left.size() == right.size()
                && (left.equals(right) || sorted(left).equals(sorted(right)));
    }

    private static List<Attribute> sorted(List<Attribute> attributes) {
        return attributes.stream()
                .sorted(Comparator.comparing(Attribute::name).thenComparing(Attribute::value))
                .toList();
    }

    static int hash(Element root) {
        int hash = 0;
        for (TreeWalk walk = new TreeWalk(root); walk.next(); ) {
            if (walk.isLeaving()) {
                hash = 31 * hash + 1;
            } else if (walk.node() instanceof Element element) {
                hash = 31 * hash + hashTag(element.name(), element.attributes());
            } else if (walk.node() instanceof Text text) {
                // Character by character, so that it does not matter where the text is split.
                for (int i = 0; i < text.value().length(); i++) {
                    hash = 31 * hash + text.value().charAt(i);
                }
            } else {
                hash = 31 * hash + walk.node().hashCode();
            }
        }
        return hash;
    }

    static int hashTag(Name name, List<Attribute> attributes) {
        int hash = 31 * name.hashCode();
        for (Attribute attribute : attributes) {
            hash += attribute.hashCode();
        }
        return hash;
    }
}

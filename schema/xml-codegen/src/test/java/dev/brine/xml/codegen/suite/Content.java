package dev.brine.xml.codegen.suite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.TypeInfo;

/**
 * What counts in a valid element.
 *
 * @param texts the text before each child, and after the last
 * @param isUnordered whether the children belong to an {@code xs:all}
 */
record Content(
        String name,
        @Nullable TypeInfo type,
        Map<String, Value> attributes,
        List<Content> children,
        List<Value> texts,
        boolean isUnordered) {

    /** Canonical text and its type, which for a union is the member. One schema has one object for each type. */
    record Value(String text, @Nullable TypeInfo type) {
        boolean isSameAs(@Nullable Value other) {
            return other != null && text.equals(other.text) && type == other.type;
        }
    }

    /** The first thing in which another element differs from this. */
    Optional<String> difference(Content other, String parentPath) {
        String path = parentPath + "/" + local(name);
        if (!name.equals(other.name)) {
            return Optional.of(path + ": the element " + name + " became " + other.name);
        }
        if (type != other.type) {
            return Optional.of(path + ": the type " + nameOf(type) + " became " + nameOf(other.type));
        }
        TreeSet<String> names = new TreeSet<>(attributes.keySet());
        names.addAll(other.attributes.keySet());
        for (String attribute : names) {
            Value value = attributes.get(attribute);
            if (value == null || !value.isSameAs(other.attributes.get(attribute))) {
                return change(path + "/@" + local(attribute), value, other.attributes.get(attribute));
            }
        }
        return differenceInside(other, path);
    }

    private Optional<String> differenceInside(Content other, String path) {
        List<Content> ours = orderedChildren();
        List<Content> theirs = other.orderedChildren();
        for (int i = 0; i < Math.max(ours.size(), theirs.size()); i++) {
            if (i == theirs.size()) {
                return Optional.of(path + ": the element " + ours.get(i).name + " is lost");
            }
            if (i == ours.size()) {
                return Optional.of(path + ": the element " + theirs.get(i).name + " is new");
            }
            Optional<String> difference = ours.get(i).difference(theirs.get(i), path);
            if (difference.isPresent()) {
                return difference;
            }
        }
        for (int i = 0; i < texts.size(); i++) {
            if (!texts.get(i).isSameAs(other.texts.get(i))) {
                return change(path, texts.get(i), other.texts.get(i));
            }
        }
        return Optional.empty();
    }

    /** Text between the children of an {@code xs:all} makes their order count. */
    private List<Content> orderedChildren() {
        List<Content> ordered = new ArrayList<>(children);
        if (isUnordered && texts.stream().allMatch(text -> text.text().isBlank())) {
            ordered.sort(Comparator.comparing(Content::name));
        }
        return ordered;
    }

    private static Optional<String> change(String path, @Nullable Value before, @Nullable Value after) {
        return Optional.of(path + ": " + show(before) + " became " + show(after));
    }

    private static String show(@Nullable Value value) {
        return value == null
                ? "nothing"
                : "'" + value.text().replaceFirst("(?s)(.{80}).+", "$1...").replace("\n", "\\n") + "' ("
                        + nameOf(value.type()) + ")";
    }

    private static String nameOf(@Nullable TypeInfo type) {
        return type == null ? "untyped" : String.valueOf(type.getTypeName());
    }

    private static String local(String name) {
        return name.substring(name.lastIndexOf('}') + 1);
    }
}

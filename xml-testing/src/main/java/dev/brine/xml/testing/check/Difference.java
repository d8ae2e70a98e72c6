package dev.brine.xml.testing.check;

import dev.brine.xml.generic.Shape;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compares as {@code equals} does, but arrays by their content wherever they are nested, and says what differs. */
final class Difference {
    private final Inspector inspector;
    private final Display display;

    Difference(Inspector inspector) {
        this.inspector = inspector;
        this.display = new Display(inspector);
    }

    /** The first place where the two differ, in words. */
    Optional<String> between(@Nullable Object before, @Nullable Object after) {
        return Optional.ofNullable(find(before, after, "value"));
    }

    private @Nullable String find(@Nullable Object before, @Nullable Object after, String path) {
        if (Objects.deepEquals(before, after)) {
            return null;
        }
        if (before == null || after == null) {
            return changed(before, after, path);
        }
        if (before instanceof Optional<?> one && after instanceof Optional<?> other) {
            return one.isPresent() && other.isPresent()
                    ? find(one.get(), other.get(), path)
                    : changed(before, after, path);
        }
        if (before instanceof Set<?> one && after instanceof Set<?> other) {
            return sameInAnyOrder(one, other) ? null : changed(before, after, path);
        }
        if (before instanceof Map<?, ?> one && after instanceof Map<?, ?> other) {
            return inMaps(one, other, path);
        }
        if (before instanceof Map.Entry<?, ?> one && after instanceof Map.Entry<?, ?> other) {
            String inKey = find(one.getKey(), other.getKey(), path + ".key");
            return inKey != null ? inKey : find(one.getValue(), other.getValue(), path + ".value");
        }
        List<?> items = Inspector.items(before);
        List<?> itemsAfter = Inspector.items(after);
        if (items != null && itemsAfter != null && items.size() == itemsAfter.size()) {
            return inItems(items, itemsAfter, path);
        }
        return before.getClass() == after.getClass() ? inParts(before, after, path) : changed(before, after, path);
    }

    private @Nullable String inItems(List<?> before, List<?> after, String path) {
        for (int i = 0; i < before.size(); i++) {
            String difference = find(before.get(i), after.get(i), path + "[" + i + "]");
            if (difference != null) {
                return difference;
            }
        }
        return null;
    }

    private @Nullable String inMaps(Map<?, ?> before, Map<?, ?> after, String path) {
        if (!before.keySet().equals(after.keySet())) {
            return sameInAnyOrder(before.entrySet(), after.entrySet()) ? null : changed(before, after, path);
        }
        for (Map.Entry<?, ?> entry : before.entrySet()) {
            String at = path + "[" + display.of(entry.getKey()) + "]";
            String difference = find(entry.getValue(), after.get(entry.getKey()), at);
            if (difference != null) {
                return difference;
            }
        }
        return null;
    }

    private @Nullable String inParts(Object before, Object after, String path) {
        Shape shape = inspector.shape(before);
        if (shape instanceof Shape.Wrapper wrapper) {
            return find(wrapper.unwrap(before), wrapper.unwrap(after), path);
        }
        if (!(shape instanceof Shape.Product product)) {
            return changed(before, after, path);
        }
        // The class's equals said no. That is overruled only if a component accounts for it, as an array with the same
        // content does, or if the class merely inherits Object's equals.
        boolean explained = !Inspector.definesEquals(before);
        for (Shape.Component component : product.components()) {
            Object one = component.get(before);
            Object other = component.get(after);
            String difference = component.isWritten() ? find(one, other, path + "." + component.name()) : null;
            if (difference != null) {
                return difference;
            }
            explained |= !Objects.equals(one, other);
        }
        return explained ? null : changed(before, after, path);
    }

    private boolean sameInAnyOrder(Collection<?> before, Collection<?> after) {
        if (before.size() != after.size()) {
            return false;
        }
        // Items that look alike end up at the same index, which keeps the search short in a long set.
        List<@Nullable Object> unmatched = sortedByLook(after);
        for (Object item : sortedByLook(before)) {
            int match = 0;
            while (match < unmatched.size() && find(item, unmatched.get(match), "") != null) {
                match++;
            }
            if (match == unmatched.size()) {
                return false;
            }
            unmatched.remove(match);
        }
        return true;
    }

    private List<@Nullable Object> sortedByLook(Collection<?> items) {
        Map<String, List<@Nullable Object>> byLook = new TreeMap<>();
        items.forEach(item -> byLook.computeIfAbsent(display.of(item), look -> new ArrayList<>())
                .add(item));
        List<@Nullable Object> sorted = new ArrayList<>();
        byLook.values().forEach(sorted::addAll);
        return sorted;
    }

    private String changed(@Nullable Object before, @Nullable Object after, String path) {
        String was = display.of(before);
        String is = display.of(after);
        return was.equals(is)
                ? path + " looks the same but is not equal; if its class has no equals, use withEquality"
                : path + " was " + was + " and is " + is;
    }
}

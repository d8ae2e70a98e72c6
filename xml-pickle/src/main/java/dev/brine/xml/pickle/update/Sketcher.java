package dev.brine.xml.pickle.update;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.update.Sketch.Described;
import dev.brine.xml.pickle.update.Sketch.Kept;
import dev.brine.xml.pickle.update.Sketch.Tag;
import dev.brine.xml.pickle.write.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sketches elements, without recursion. It remembers them, so that asking again at each level takes linear time. */
final class Sketcher {
    /** A value that is deeper than this may contain itself. */
    private static final int TRUSTED_DEPTH = 1024;

    private final Map<Source, Tag> known = new HashMap<>();
    private @Nullable Runnable checkOfDepth;

    private record Source(Description description, @Nullable Object value) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Source that && description == that.description && value == that.value;
        }

        @Override
        public int hashCode() {
            return 31 * description.hashCode() + System.identityHashCode(value);
        }
    }

    /** {@code checkOfDepth} is run once if a value is very deep, and throws if it has no end. */
    Sketcher(@Nullable Runnable checkOfDepth) {
        this.checkOfDepth = checkOfDepth;
    }

    /** Sketches what a description of one element would write. */
    Tag of(Description element, @Nullable Object value) {
        return complete(start(element, value, FileVariants.NONE, false), FileVariants.NONE);
    }

    Tag of(Element tree) {
        return complete(new Kept(tree), FileVariants.NONE);
    }

    /** Sketches an element again, with the document's variants in place of those that would be written. */
    Tag respelled(Tag sketch, FileVariants variants) {
        if (variants.isEmpty() || !(sketch instanceof Described described)) {
            return sketch;
        }
        try {
            Tag fresh = start(described.source, described.value, variants, false);
            return complete(fresh, variants);
        } catch (RuntimeException doesNotFit) {
            return sketch;
        }
    }

    /**
     * Returns an element's sketch, which has no parts yet unless it is known.
     *
     * @param inside whether {@code variants} are about the parent's content, and not about this element
     */
    Tag start(Description source, @Nullable Object value, FileVariants variants, boolean inside) {
        Description description = source.resolved();
        boolean mayBeKnown = variants == FileVariants.NONE && !isPlain(value);
        Tag sketch = mayBeKnown ? known.get(new Source(description, value)) : null;
        if (sketch != null) {
            return sketch;
        }
        List<Integer> taken = List.of();
        Description inner = description;
        Object content = value;
        boolean isAsWritten = true;
        for (Form form = inner.form(); !(form instanceof Form.WithContent); form = inner.form()) {
            if (form instanceof Form.Tree) {
                return new Kept(Values.as(Element.class, content));
            } else if (form instanceof Form.Mapped mapped) {
                content = Values.convert(mapped.from(), content);
                inner = mapped.inner().resolved();
            } else if (form instanceof Form.Product product) {
                content = product.getters().get(0).apply(Values.nonNull(content));
                inner = product.parts().get(0).resolved();
            } else {
                int written = Values.variant(inner.alternatives(), content);
                int index = variants.inPlaceOf(written, inner, inside);
                isAsWritten &= index == written;
                inner = inner.alternatives().get(index).description().resolved();
                taken = new ArrayList<>(taken);
                taken.add(index);
            }
        }
        if (inside && isAsWritten && variants != FileVariants.NONE) {
            return start(source, value, FileVariants.NONE, false);
        }
        // A child in another variant is not remembered as what its field would write.
        Description origin = inside && !isAsWritten ? inner : description;
        Object given = origin == description ? value : content;
        if (inner.form() instanceof Form.Named named) {
            return new Described(named.name(), origin, given, taken, inner, content);
        }
        Map.Entry<?, ?> entry = Values.as(Map.Entry.class, content);
        return new Described(Values.as(Name.class, entry.getKey()), origin, given, taken, inner, entry.getValue());
    }

    /** {@code variants} count for the top element alone. */
    private Tag complete(Tag top, FileVariants variants) {
        Deque<Tag> waiting = new ArrayDeque<>(List.of(top));
        int depth = 0;
        while (!waiting.isEmpty()) {
            Tag next = waiting.element();
            FileVariants own = next == top ? variants : FileVariants.NONE;
            if (next.isFinished) {
                waiting.pop();
            } else if (next.isExpanded) {
                finish(next, own == FileVariants.NONE);
                depth--;
            } else {
                new ContentSketcher(this, next, own).run();
                next.isExpanded = true;
                pushChildren(next, waiting);
                checkDepth(++depth);
            }
        }
        return top;
    }

    /** Such a value is sketched again in less time than it takes to give it an identity hash. */
    private static boolean isPlain(@Nullable Object value) {
        return value instanceof String || value instanceof Number;
    }

    private void checkDepth(int depth) {
        Runnable check = checkOfDepth;
        if (depth > TRUSTED_DEPTH && check != null) {
            checkOfDepth = null;
            check.run();
        }
    }

    private static void pushChildren(Sketch holder, Deque<Tag> waiting) {
        for (Sketch part : holder.parts) {
            if (part instanceof Tag child) {
                waiting.push(child);
            } else {
                pushChildren(part, waiting);
            }
        }
    }

    private void finish(Tag sketch, boolean isAsWritten) {
        boolean hasItems = false;
        for (Sketch part : sketch.parts) {
            if (part instanceof Sketch.Lane) {
                for (Sketch item : part.parts) {
                    hasItems = true;
                    if (item instanceof Sketch.Group) {
                        item.finish();
                    }
                }
                part.finish();
            }
        }
        sketch.finish();
        sketch.isFinished = true;
        if (hasItems && isAsWritten && sketch instanceof Described described) {
            known.put(new Source(described.source, described.value), sketch);
        }
    }
}

package dev.brine.xml.pickle.read;

import dev.brine.xml.pickle.description.Conversion;
import dev.brine.xml.pickle.input.InputElement;
import java.util.AbstractMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The small kinds of {@link ElementReader}. */
final class ElementReaders {
    private ElementReaders() {}

    /** A short cut for the commonest element, which has text and nothing else. */
    record Leaf(Decoder decoder, ElementReader otherwise) implements ElementReader {
        @Override
        public @Nullable Object read(InputElement element, Reading reading) {
            if (element.attributeCount() > 0 || element.hasChildren()) {
                return otherwise.read(element, reading);
            }
            reading.take(element, InputElement.NO_ATTRIBUTE);
            return decoder.read(element, InputElement.NO_ATTRIBUTE, /* optional= */ false, reading);
        }
    }

    record Tree() implements ElementReader {
        @Override
        public Object read(InputElement element, Reading reading) {
            return RestReaders.keep(element, reading);
        }
    }

    /** A reader that lets one other read the same element. */
    interface Delegating extends ElementReader {
        ElementReader inner();

        @Override
        default void findRecursion(InputElement element, List<Reading.Task> found) {
            inner().findRecursion(element, found);
        }
    }

    record WithName(ElementReader inner) implements Delegating {
        @Override
        public Object read(InputElement element, Reading reading) {
            return new AbstractMap.SimpleImmutableEntry<Object, @Nullable Object>(
                    element.name(), inner.read(element, reading));
        }
    }

    record Mapped(ElementReader inner, Conversion to) implements Delegating {
        @Override
        public @Nullable Object read(InputElement element, Reading reading) {
            Object value = inner.read(element, reading);
            try {
                return to.apply(value);
            } catch (Exception e) {
                throw Mismatch.ofUserCode(element, InputElement.NO_ATTRIBUTE, e);
            }
        }
    }

    /** {@code whenNil} reads null, and checks the other attributes. */
    record Nillable(ElementReader inner, ElementReader whenNil) implements Delegating {
        @Override
        public @Nullable Object read(InputElement element, Reading reading) {
            return (Nil.take(element, reading) ? whenNil : inner).read(element, reading);
        }
    }

    /** An element that holds nothing but a collection. With no item, other content shows that it was misread. */
    record Wrapper(ElementReader inner, Share items) implements Delegating {
        @Override
        public @Nullable Object read(InputElement element, Reading reading) {
            Object value = inner.read(element, reading);
            if (!items.takesAnyChild(element)) {
                Complaints.checkEmptyWrapper(element, items);
            }
            return value;
        }
    }

    /** Content in which something may be read twice. */
    record Backtracking(ElementReader inner) implements Delegating {
        @Override
        public @Nullable Object read(InputElement element, Reading reading) {
            return reading.backtrack(inner, element);
        }
    }

    /** The way back to a reader that was still being compiled. All recursion passes through one of these. */
    static final class Link implements ElementReader {
        @Nullable
        ElementReader target;

        @Override
        public @Nullable Object read(InputElement element, Reading reading) {
            return reading.recurse(Objects.requireNonNull(target), element);
        }

        @Override
        public void findRecursion(InputElement element, List<Reading.Task> found) {
            found.add(new Reading.Task(Objects.requireNonNull(target), element));
        }
    }
}

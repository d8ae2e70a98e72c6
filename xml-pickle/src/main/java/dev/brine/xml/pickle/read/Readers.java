package dev.brine.xml.pickle.read;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.shape.Conversion;
import dev.brine.xml.pickle.text.Format;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The small kinds of {@link ElementReader}. */
final class Readers {
    private Readers() {}

    /** A short cut for the commonest element, which has text and nothing else. */
    record Leaf(Format<Object> format, ElementReader otherwise) implements ElementReader {
        @Override
        public @Nullable Object read(ElementView element, Reading reading) {
            return element.attributeCount() == 0 && !element.hasChildren()
                    ? Texts.parse(format, element.text(), element, Mismatch.NO_ATTRIBUTE)
                    : otherwise.read(element, reading);
        }
    }

    record Tree() implements ElementReader {
        @Override
        public Object read(ElementView element, Reading reading) {
            return element.toElement();
        }
    }

    record WithName(ElementReader content) implements ElementReader {
        @Override
        public Object read(ElementView element, Reading reading) {
            return new AbstractMap.SimpleImmutableEntry<Object, @Nullable Object>(
                    element.name(), content.read(element, reading));
        }
    }

    record Mapped(ElementReader inner, Conversion to) implements ElementReader {
        @Override
        public @Nullable Object read(ElementView element, Reading reading) {
            Object value = inner.read(element, reading);
            try {
                return to.apply(value);
            } catch (Exception e) {
                throw Mismatch.ofUserCode(element, Mismatch.NO_ATTRIBUTE, e);
            }
        }
    }

    record Nillable(ElementReader present, ElementReader nil) implements ElementReader {
        @Override
        public @Nullable Object read(ElementView element, Reading reading) {
            if (!Nil.isSet(element)) {
                return present.read(element, reading);
            }
            Nil.checkEmpty(element);
            return nil.read(element, reading);
        }
    }

    static ElementReader firstOf(List<ElementReader> alternatives) {
        return alternatives.size() == 1 ? alternatives.get(0) : new FirstOf(alternatives);
    }

    private record FirstOf(List<ElementReader> alternatives) implements ElementReader {
        @Override
        public @Nullable Object read(ElementView element, Reading reading) {
            if (reading.hasRead(this, element)) {
                return reading.recall(this, element);
            }
            List<Mismatch> failures = new ArrayList<>();
            boolean outermost = reading.startBacktracking();
            try {
                for (int i = 0; i < alternatives.size(); i++) {
                    try {
                        return reading.remember(
                                this, element, alternatives.get(i).read(element, reading));
                    } catch (Mismatch mismatch) {
                        failures.add(mismatch);
                    }
                }
                throw reading.rememberFailure(this, element, Mismatch.ofAll(element, failures));
            } finally {
                if (outermost) {
                    reading.stopBacktracking();
                }
            }
        }
    }

    /** The way back to a reader that was still being compiled. All recursion passes through one of these. */
    static final class Link implements ElementReader {
        @Nullable
        ElementReader target;

        @Override
        public @Nullable Object read(ElementView element, Reading reading) {
            if (reading.hasRead(this, element)) {
                return reading.recall(this, element);
            }
            try {
                return reading.remember(
                        this, element, Objects.requireNonNull(target).read(element, reading));
            } catch (Mismatch mismatch) {
                throw reading.rememberFailure(this, element, mismatch);
            } catch (StackOverflowError e) {
                if (reading.overflowAt == null) {
                    reading.overflowAt = element;
                }
                throw e;
            }
        }
    }
}

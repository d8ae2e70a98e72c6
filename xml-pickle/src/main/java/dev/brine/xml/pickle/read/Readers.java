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
    record Leaf(Format<Object> format, Scope otherwise) implements ElementReader {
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
        if (alternatives.size() == 1) {
            return alternatives.get(0);
        }
        ElementReader attempts = new Attempts(alternatives);
        return (element, reading) -> reading.once(attempts, element);
    }

    private record Attempts(List<ElementReader> alternatives) implements ElementReader {
        @Override
        public @Nullable Object read(ElementView element, Reading reading) {
            List<Mismatch> failures = new ArrayList<>();
            for (int i = 0; i < alternatives.size(); i++) {
                try {
                    return alternatives.get(i).read(element, reading);
                } catch (Mismatch mismatch) {
                    failures.add(mismatch);
                }
            }
            throw Mismatch.ofAll(element, failures);
        }
    }

    /** The way back to a reader that was still being compiled. All recursion passes through one of these. */
    static final class Link implements ElementReader {
        @Nullable
        ElementReader target;

        @Override
        public @Nullable Object read(ElementView element, Reading reading) {
            ElementReader reader = Objects.requireNonNull(target);
            try {
                return reading.isBacktracking() ? reading.once(reader, element) : reader.read(element, reading);
            } catch (StackOverflowError e) {
                if (reading.overflowAt == null) {
                    reading.overflowAt = element;
                }
                throw e;
            }
        }
    }
}

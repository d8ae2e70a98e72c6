package dev.brine.xml.pickle.write;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Xsi;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The writers that start an element, or say something about the open one. */
final class ElementWriters {
    private ElementWriters() {}

    /** With {@code recursive}, the content may hold elements to any depth. */
    record Named(Name name, ValueWriter content, boolean recursive) implements ValueWriter {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            writing.beforeElement();
            writing.out.startElement(name);
            if (recursive) {
                Backlog.complete(content, value, writing);
            } else {
                content.write(value, writing, BOTH);
                writing.out.endElement();
            }
        }
    }

    /** {@code taken} is what reading would give to some other field. */
    record AnyNamed(Claims taken, ValueWriter content, boolean recursive) implements ValueWriter {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            Map.Entry<?, ?> entry = Values.as(Map.Entry.class, value);
            Name name = Values.as(Name.class, entry.getKey());
            RestWriters.checkUnclaimed(name, taken);
            new Named(name, content, recursive).write(entry.getValue(), writing, now);
        }
    }

    record Nillable(ValueWriter inner, int passes) implements ValueWriter {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            if (value != null) {
                inner.writeIfDue(value, writing, now);
            } else if ((now & START_TAG) != 0) {
                writing.out.attribute(Xsi.NIL, "true");
            }
        }
    }

    /** Content whose text is data, so that indentation between its elements would be read as part of it. */
    record Unindented(ValueWriter inner, int passes) implements ValueWriter {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            if ((now & START_TAG) != 0) {
                writing.out.keepSpace();
            }
            inner.writeIfDue(value, writing, now);
        }
    }

    /** The way back to content that was still being compiled. */
    static final class Link implements ValueWriter {
        @Nullable
        ValueWriter target;

        @Override
        public int passes() {
            return BOTH;
        }

        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            Objects.requireNonNull(target).write(value, writing, now);
        }
    }
}

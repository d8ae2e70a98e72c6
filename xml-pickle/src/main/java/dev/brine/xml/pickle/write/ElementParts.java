package dev.brine.xml.pickle.write;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.Xsi;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The parts that start an element, or say something about the open one. */
final class ElementParts {
    private ElementParts() {}

    record Named(Name name, Part content) implements Part.Hot {
        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            writing.beforeElement();
            writing.out.startElement(name);
            content.write(value, writing, BOTH);
            writing.out.endElement();
        }
    }

    /** A {@link Named} and its {@link Link} in one, since a deep value needs every frame of the stack that can be spared. */
    record Recursive(Name name, Link link) implements Part {
        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            writing.beforeElement();
            writing.out.startElement(name);
            try {
                Objects.requireNonNull(link.target).write(value, writing, BOTH);
            } catch (Writing.TooDeep | StackOverflowError e) {
                writing.unwinding(link, value);
                throw e;
            }
            writing.out.endElement();
        }
    }

    /** {@code taken} is what reading would give to some other field. */
    record AnyNamed(Claims taken, Part content) implements Part {
        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            Map.Entry<?, ?> entry = writing.as(Map.Entry.class, value);
            Name name = writing.as(Name.class, entry.getKey());
            RestParts.checkUnclaimed(name, taken, writing);
            new Named(name, content).write(entry.getValue(), writing, passes);
        }
    }

    record Nillable(Part inner) implements Part.Hot {
        @Override
        public int passes() {
            return START_TAG | inner.passes();
        }

        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            if (value == null) {
                if ((passes & START_TAG) != 0) {
                    writing.out.attribute(Xsi.NIL, "true");
                }
            } else if ((passes & inner.passes()) != 0) {
                inner.write(value, writing, passes);
            }
        }

        @Override
        public boolean isSilent(@Nullable Object value, Writing writing) {
            return value != null && inner.isSilent(value, writing);
        }
    }

    /** Content whose text is data, so that indentation between its elements would be read as part of it. */
    record Unindented(Part inner) implements Part {
        @Override
        public int passes() {
            return START_TAG | inner.passes();
        }

        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            if ((passes & START_TAG) != 0) {
                writing.out.keepSpace();
            }
            if ((passes & inner.passes()) != 0) {
                inner.write(value, writing, passes);
            }
        }

        @Override
        public boolean isSilent(@Nullable Object value, Writing writing) {
            return inner.isSilent(value, writing);
        }
    }

    /** The way back to content that was still being compiled. All recursion passes through one of these. */
    static final class Link implements Part {
        @Nullable
        Part target;

        @Override
        public int passes() {
            return BOTH;
        }

        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            try {
                Objects.requireNonNull(target).write(value, writing, passes);
            } catch (Writing.TooDeep | StackOverflowError e) {
                writing.unwinding(this, value);
                throw e;
            }
        }
    }
}

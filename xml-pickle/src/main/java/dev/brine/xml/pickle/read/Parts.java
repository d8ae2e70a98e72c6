package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.Conversion;
import dev.brine.xml.pickle.shape.Surroundings;
import dev.brine.xml.pickle.shape.Xsi;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.Format;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The kinds of {@link Part}. */
final class Parts {
    private Parts() {}

    /** The value in one slot: an attribute, a child or a collection of children. {@code known} is all that is claimed in the element. */
    record Slot(
            int index,
            Claims claims,
            Claims known,
            boolean required,
            boolean inGroup,
            @Nullable Object absent) implements Part {
        Slot orElse(@Nullable Object value) {
            return new Slot(index, claims, known, false, inGroup, value);
        }

        @Override
        public Presence presence(@Nullable Object[] frame, ElementView element) {
            Object held = frame[index];
            boolean none = held == null || held == Mark.VACANT || (held instanceof Gatherer items && items.isEmpty());
            return none ? Presence.NONE : Presence.SOME;
        }

        @Override
        public @Nullable Object value(@Nullable Object[] frame, ElementView element, Reading reading) {
            Object held = frame[index];
            if (held == null || held == Mark.VACANT) {
                if (required) {
                    throw inGroup
                            ? Complaints.missingFromGroup(element, claims)
                            : Complaints.missing(element, claims, known);
                }
                return absent;
            }
            if (held instanceof Gatherer items) {
                return items.isEmpty() ? absent : items.result();
            }
            return held == Mark.NULL ? null : held;
        }

        @Override
        public int attribute(ElementView element) {
            for (int i = 0; i < element.attributeCount(); i++) {
                if (claims.attributes().contains(element.attributeName(i))) {
                    return i;
                }
            }
            return Mismatch.NO_ATTRIBUTE;
        }
    }

    /** The element's own text. Its slot keeps the text once it has been decoded. */
    record Text(int index, Format<Object> format) implements Part {
        @Override
        public Presence presence(@Nullable Object[] frame, ElementView element) {
            String text = frame[index] == Mark.NIL ? "" : text(frame, element);
            if (!Blanks.isBlank(text)) {
                return Presence.SOME;
            }
            return !text.isEmpty() && Texts.accepts(format, text, element) ? Presence.BLANK : Presence.NONE;
        }

        @Override
        public Object value(@Nullable Object[] frame, ElementView element, Reading reading) {
            return parse(frame[index], element);
        }

        /** This is apart from the frame, so that a frame need not be allocated for the sake of this call. */
        private Object parse(@Nullable Object held, ElementView element) {
            if (held == Mark.NIL) {
                throw Complaints.nil(element, format.expected());
            }
            String text = held instanceof String known ? known : element.ownText();
            return Texts.parse(format, text, element, Mismatch.NO_ATTRIBUTE);
        }

        private String text(@Nullable Object[] frame, ElementView element) {
            if (frame[index] instanceof String known) {
                return known;
            }
            String text = element.ownText();
            frame[index] = text;
            return text;
        }
    }

    record Constant(@Nullable Object constant) implements Part {
        @Override
        public Presence presence(@Nullable Object[] frame, ElementView element) {
            return Presence.NONE;
        }

        @Override
        public @Nullable Object value(@Nullable Object[] frame, ElementView element, Reading reading) {
            return constant;
        }
    }

    record Product(List<Part> parts, Function<@Nullable Object[], ?> constructor) implements Part {
        @Override
        public Presence presence(@Nullable Object[] frame, ElementView element) {
            return mostPresent(parts, frame, element);
        }

        @Override
        public @Nullable Object value(@Nullable Object[] frame, ElementView element, Reading reading) {
            @Nullable Object[] values = new Object[parts.size()];
            for (int i = 0; i < values.length; i++) {
                Part part = parts.get(i);
                // The commonest part by far is tested for, so that its call is inlined.
                values[i] = part instanceof Slot slot
                        ? slot.value(frame, element, reading)
                        : part.value(frame, element, reading);
            }
            try {
                return constructor.apply(values);
            } catch (Exception e) {
                throw Mismatch.ofUserCode(element, attribute(element), e);
            }
        }

        @Override
        public int attribute(ElementView element) {
            return parts.size() == 1 ? parts.get(0).attribute(element) : Mismatch.NO_ATTRIBUTE;
        }
    }

    private static Part.Presence mostPresent(List<Part> parts, @Nullable Object[] frame, ElementView element) {
        Part.Presence most = Part.Presence.NONE;
        for (Part part : parts) {
            most = most.or(part.presence(frame, element));
        }
        return most;
    }

    record Mapped(Part inner, Conversion to) implements Part {
        @Override
        public Presence presence(@Nullable Object[] frame, ElementView element) {
            return inner.presence(frame, element);
        }

        @Override
        public @Nullable Object value(@Nullable Object[] frame, ElementView element, Reading reading) {
            Object value = inner.value(frame, element, reading);
            try {
                return to.apply(value);
            } catch (Exception e) {
                throw Mismatch.ofUserCode(element, attribute(element), e);
            }
        }

        @Override
        public int attribute(ElementView element) {
            return inner.attribute(element);
        }
    }

    record Fallback(
            Part inner, boolean asOptional, @Nullable Object absent) implements Part {
        @Override
        public Presence presence(@Nullable Object[] frame, ElementView element) {
            return inner.presence(frame, element);
        }

        @Override
        public @Nullable Object value(@Nullable Object[] frame, ElementView element, Reading reading) {
            if (inner.presence(frame, element) == Presence.NONE) {
                return absent;
            }
            Object value = inner.value(frame, element, reading);
            return asOptional ? Optional.ofNullable(value) : value;
        }

        @Override
        public int attribute(ElementView element) {
            return inner.attribute(element);
        }
    }

    /** {@code forNothing} is the variant to take if none is present, or -1. */
    record Choice(List<Part> variants, List<Claims> claims, Claims all, Claims known, int forNothing) implements Part {
        @Override
        public Presence presence(@Nullable Object[] frame, ElementView element) {
            return mostPresent(variants, frame, element);
        }

        @Override
        public @Nullable Object value(@Nullable Object[] frame, ElementView element, Reading reading) {
            int chosen = forNothing;
            Presence best = Presence.NONE;
            for (int i = 0; i < variants.size(); i++) {
                Presence presence = variants.get(i).presence(frame, element);
                if (presence == Presence.SOME && best == Presence.SOME) {
                    throw both(element, claims.get(chosen), claims.get(i));
                }
                if (presence.compareTo(best) > 0) {
                    chosen = i;
                    best = presence;
                }
            }
            if (chosen < 0) {
                throw Complaints.missing(element, all, known);
            }
            return variants.get(chosen).value(frame, element, reading);
        }

        private static Mismatch both(ElementView element, Claims first, Claims second) {
            return Mismatch.at(
                    element,
                    () -> "expected one variant, found both " + first.describe() + " and " + second.describe());
        }
    }

    /** Something that goes over the element again by itself, as what it takes is only known once it has looked. */
    record Nested(ElementReader reader, Claims claims, Surroundings around, boolean readsNil) implements Part {
        @Override
        public Presence presence(@Nullable Object[] frame, ElementView element) {
            if (hasAttribute(element) || hasChild(element)) {
                return Presence.SOME;
            }
            if (claims.hasOtherNodes() && !claims.hasText()) {
                return RestReaders.hasLooseNodes(element, around.others()) ? Presence.SOME : Presence.NONE;
            }
            if (claims.hasOtherNodes() && RestReaders.hasLooseNodes(element, Claims.NONE)) {
                return Presence.SOME;
            }
            String text = claims.hasText() ? element.ownText() : "";
            if (text.isEmpty()) {
                return Presence.NONE;
            }
            return Blanks.isBlank(text) ? Presence.BLANK : Presence.SOME;
        }

        @Override
        public @Nullable Object value(@Nullable Object[] frame, ElementView element, Reading reading) {
            return reader.read(element, reading);
        }

        private boolean hasAttribute(ElementView element) {
            for (int i = 0; i < element.attributeCount(); i++) {
                Name name = element.attributeName(i);
                boolean nil = readsNil && name.equals(Xsi.NIL);
                if (nil ? Nil.isSet(element) : Shares.takesAttribute(claims, around, name)) {
                    return true;
                }
            }
            return false;
        }

        private boolean hasChild(ElementView element) {
            if (claims.hasElements()) {
                for (ElementView child : element.children()) {
                    if (Shares.takesElement(claims, around.others(), child.name())) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}

package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Xsi;
import dev.brine.xml.pickle.input.InputElement;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kinds of {@link Assembler} that take a value from the input. */
final class SlotAssemblers {
    private SlotAssemblers() {}

    /**
     * The value in one slot: an attribute, a child or a collection of children.
     *
     * @param known all that is claimed in the element
     * @param absent the value of an empty slot, unless it is {@code required}
     */
    record Slot(
            int index,
            Claims claims,
            Claims known,
            boolean required,
            boolean inGroup,
            boolean asOptional,
            @Nullable Object absent)
            implements Assembler {
        Slot orElse(boolean optional, @Nullable Object value) {
            return new Slot(index, claims, known, false, inGroup, optional, value);
        }

        @Override
        public Presence presence(@Nullable Object[] slots, InputElement element) {
            Object held = slots[index];
            boolean none = held == null || held == Mark.VACANT || (held instanceof Gatherer items && items.isEmpty());
            return none ? Presence.NONE : Presence.SOME;
        }

        @Override
        public @Nullable Object value(@Nullable Object[] slots, InputElement element, Reading reading) {
            Object held = slots[index];
            if (held == null || held == Mark.VACANT) {
                if (required) {
                    throw inGroup
                            ? Complaints.missingFromGroup(element, claims)
                            : Complaints.missing(element, claims, known);
                }
                return absent;
            }
            if (held instanceof Gatherer items) {
                if (items.isEmpty()) {
                    return absent;
                }
                held = items.result();
            }
            Object value = held == Mark.NULL ? null : held;
            return asOptional ? Optional.ofNullable(value) : value;
        }

        @Override
        public int attribute(InputElement element) {
            int at = element.attributeCount() - 1;
            while (at >= 0 && claims.claimedAttribute(element.attributeName(at)) == null) {
                at--;
            }
            return at;
        }
    }

    /** The element's own text. Its slot keeps the text once it has been asked for. */
    record OwnText(int index, Decoder decoder) implements Assembler {
        @Override
        public Presence presence(@Nullable Object[] slots, InputElement element) {
            if (slots[index] == null) {
                slots[index] = element.ownText();
            }
            String text = slots[index] instanceof String known ? known : "";
            Presence presence = Presence.ofText(text);
            return presence == Presence.BLANK && !decoder.accepts(text, element) ? Presence.NONE : presence;
        }

        @Override
        public Object value(@Nullable Object[] slots, InputElement element, Reading reading) {
            if (slots[index] == Mark.NIL) {
                throw Complaints.nil(element, decoder.format().expected());
            }
            reading.take(element, InputElement.NO_ATTRIBUTE);
            return slots[index] instanceof String known
                    ? Decoder.parse(decoder.format(), known, element, InputElement.NO_ATTRIBUTE)
                    : decoder.read(element, InputElement.NO_ATTRIBUTE, /* optional= */ false, reading);
        }
    }

    /** A field that goes over the element by itself, since what it takes is only known once it has looked. */
    record Separate(ElementReader reader, Share share, boolean readsNil) implements Assembler {
        @Override
        public Presence presence(@Nullable Object[] slots, InputElement element) {
            Claims own = share.own();
            if (takesAnyAttribute(element)
                    || (own.hasElements() && share.takesAnyChild(element))
                    || (own.hasOtherNodes() && RestReaders.hasLooseNodes(element, share))) {
                return Presence.SOME;
            }
            return own.hasText() ? Presence.ofText(element.ownText()) : Presence.NONE;
        }

        @Override
        public @Nullable Object value(@Nullable Object[] slots, InputElement element, Reading reading) {
            return reader.read(element, reading);
        }

        private boolean takesAnyAttribute(InputElement element) {
            for (int i = 0; i < element.attributeCount(); i++) {
                Name name = element.attributeName(i);
                boolean isNil = readsNil && name.equals(Xsi.NIL);
                if (isNil ? Nil.isSet(element) : share.takesAttribute(name, element)) {
                    return true;
                }
            }
            return false;
        }
    }
}

package dev.brine.xml.pickle.read;

import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Conversion;
import dev.brine.xml.pickle.description.Xsi;
import dev.brine.xml.pickle.input.InputElement;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The kinds of {@link Assembler} that make a value out of those of others. */
final class Assemblers {
    private Assemblers() {}

    record Constant(@Nullable Object constant) implements Assembler {
        @Override
        public Presence presence(@Nullable Object[] slots, InputElement element) {
            return Presence.NONE;
        }

        @Override
        public @Nullable Object value(@Nullable Object[] slots, InputElement element, Reading reading) {
            return constant;
        }
    }

    /**
     * With {@code inPlace}, field n uses no slot but n, so the slots themselves become the constructor's arguments.
     *
     * @param whenEmpty the value of each field whose slot is empty, or {@link Mark#VACANT} if it has to be asked. Most
     *     fields of a wide record are absent, and this spares a visit to each.
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared or handed out
    record Product(
            Assembler[] fields,
            Function<@Nullable Object[], ?> constructor,
            boolean inPlace,
            @Nullable Object[] whenEmpty)
            implements Assembler {
        static Product of(List<Assembler> fields, Function<@Nullable Object[], ?> constructor, boolean inPlace) {
            @Nullable Object[] whenEmpty = new Object[fields.size()];
            for (int i = 0; i < whenEmpty.length; i++) {
                whenEmpty[i] = inPlace && fields.get(i) instanceof SlotAssemblers.Slot slot && !slot.required()
                        ? slot.absent()
                        : Mark.VACANT;
            }
            return new Product(fields.toArray(new Assembler[0]), constructor, inPlace, whenEmpty);
        }

        @Override
        public Presence presence(@Nullable Object[] slots, InputElement element) {
            return Presence.ofMost(Arrays.asList(fields), slots, element);
        }

        @Override
        public @Nullable Object value(@Nullable Object[] slots, InputElement element, Reading reading) {
            @Nullable Object[] values = inPlace ? slots : new Object[fields.length];
            for (int i = 0; i < values.length; i++) {
                Object value = whenEmpty[i];
                if (value == Mark.VACANT || values[i] != null) {
                    Assembler field = fields[i];
                    // Testing for the commonest kind lets the JIT inline its call.
                    value = field instanceof SlotAssemblers.Slot slot
                            ? slot.value(slots, element, reading)
                            : field.value(slots, element, reading);
                }
                // Most slots hold their value already, and storing it again would cost a GC barrier.
                if (values[i] != value) {
                    values[i] = value;
                }
            }
            try {
                return constructor.apply(values);
            } catch (Exception e) {
                throw Mismatch.ofUserCode(element, attribute(element), e);
            }
        }

        @Override
        public int attribute(InputElement element) {
            return fields.length == 1 ? fields[0].attribute(element) : InputElement.NO_ATTRIBUTE;
        }
    }

    /** An assembler that changes the value of one other. */
    private interface Around extends Assembler {
        Assembler inner();

        @Override
        default Presence presence(@Nullable Object[] slots, InputElement element) {
            return inner().presence(slots, element);
        }

        @Override
        default int attribute(InputElement element) {
            return inner().attribute(element);
        }
    }

    record Mapped(Assembler inner, Conversion to) implements Around {
        @Override
        public @Nullable Object value(@Nullable Object[] slots, InputElement element, Reading reading) {
            Object value = inner.value(slots, element, reading);
            try {
                return to.apply(value);
            } catch (Exception e) {
                throw Mismatch.ofUserCode(element, attribute(element), e);
            }
        }
    }

    record Fallback(
            Assembler inner, boolean asOptional, @Nullable Object absent) implements Around {
        @Override
        public @Nullable Object value(@Nullable Object[] slots, InputElement element, Reading reading) {
            if (inner.presence(slots, element) == Presence.NONE) {
                return absent;
            }
            Object value = inner.value(slots, element, reading);
            return asOptional ? Optional.ofNullable(value) : value;
        }
    }

    /**
     * Takes the variant that is present.
     *
     * @param claims what each variant claims
     * @param share what they claim together, and what else the element has
     * @param forNothing the variant to take if none is present, or -1
     */
    record Choice(List<Assembler> variants, List<Claims> claims, Share share, int forNothing) implements Assembler {
        @Override
        public Presence presence(@Nullable Object[] slots, InputElement element) {
            return Presence.ofMost(variants, slots, element);
        }

        @Override
        public @Nullable Object value(@Nullable Object[] slots, InputElement element, Reading reading) {
            int chosen = forNothing;
            Presence best = Presence.NONE;
            for (int i = 0; i < variants.size(); i++) {
                Presence presence = variants.get(i).presence(slots, element);
                if (presence == Presence.SOME && best == Presence.SOME) {
                    throw Complaints.twoVariants(element, claims.get(chosen), claims.get(i));
                }
                if (presence.compareTo(best) > 0) {
                    chosen = i;
                    best = presence;
                }
            }
            if (chosen < 0) {
                throw Complaints.missing(element, share.own(), share.all());
            }
            if (best == Presence.NONE
                    && share.own().hasText()
                    && !claims.get(chosen).hasText()
                    && isBareNil(element)) {
                throw Complaints.nil(element, share.own().describe());
            }
            if (claims.get(chosen).hasText() && !claims.get(chosen).hasElements()) {
                refuseUnknownChild(element);
            }
            return variants.get(chosen).value(slots, element, reading);
        }

        /** A nil element is let through for the variant that has text. It is no value of one that can be empty. */
        private boolean isBareNil(InputElement element) {
            return !share.all().attributes().contains(Xsi.NIL)
                    && !Nil.hasData(element, share.all())
                    && Nil.isSet(element);
        }

        /** Such a child is a variant that the choice lacks, and the text around it is no value. */
        private void refuseUnknownChild(InputElement element) {
            for (InputElement child = element.firstChild(); child != null; child = child.advance()) {
                if (!share.all().hasOtherElements() && !share.all().namesElement(child.name())) {
                    throw Complaints.unknownVariant(child, element, share.own());
                }
            }
        }
    }
}

package dev.brine.xml.pickle.update;

import dev.brine.xml.Name;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.StringFormats;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.text.WriteContext;
import dev.brine.xml.pickle.update.Sketch.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes, spells and compares the values of attributes and texts. */
final class Scalars {
    static final Format<Object> STRING = erased(StringFormats.ANY);

    /** The limit on digits is met when the result is read. */
    private record Qualifying(Function<Name, String> qualifier) implements WriteContext {
        @Override
        public String qualify(Name name) {
            return qualifier.apply(name);
        }

        @Override
        public long maxDigits() {
            return Integer.MAX_VALUE;
        }
    }

    private static final WriteContext NEUTRAL = new Qualifying(Name::toString);

    private Scalars() {}

    @SuppressWarnings("unchecked") // it is only given values of its own type
    static Format<Object> erased(Format<?> format) {
        return (Format<Object>) format;
    }

    static Scalar kept(@Nullable Name attribute, String text, boolean isCdata) {
        return new Scalar(attribute, null, STRING, text, isCdata);
    }

    /** A value that cannot be written is no fault as long as the document has it already. */
    static @Nullable String neutralText(Format<Object> format, Object value) {
        try {
            return format.print(value, NEUTRAL);
        } catch (Unfit unfit) {
            return null;
        }
    }

    static String spell(Scalar scalar, Function<Name, String> qualifier) {
        return scalar.format.print(scalar.value, new Qualifying(qualifier));
    }

    /** Tells whether an element's own attributes or texts have a name in them that has no namespace. */
    static boolean nameNoNamespace(Sketch holder) {
        List<Name> names = new ArrayList<>(0);
        for (Sketch part : holder.parts) {
            if (part instanceof Scalar scalar && scalar.format.declaresPrefixes() && scalar.text != null) {
                spell(scalar, name -> {
                    names.add(name);
                    return name.local();
                });
            } else if (part instanceof Sketch.Lane && nameNoNamespace(part)) {
                return true;
            }
        }
        return names.stream().anyMatch(name -> name.namespace().isEmpty());
    }

    /** Returns what a text in an element reads as, or null if it does not read. */
    static @Nullable Scalar read(Format<Object> format, @Nullable Name attribute, String text, ElementView element) {
        try {
            return new Scalar(attribute, null, format, format.parse(text, InputElement.of(element)), false);
        } catch (Unfit unfit) {
            return null;
        }
    }

    static boolean readsAs(Scalar wanted, String text, ElementView element) {
        Scalar found = read(wanted.format, wanted.attribute, text, element);
        return found != null && found.hasHeadOf(wanted);
    }
}

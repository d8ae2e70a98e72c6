package dev.brine.xml.pickle.read;

import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.Blanks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a value from the slots that a {@link FieldsReader} has filled. */
interface Assembler {
    /** How much of a field the input has. */
    enum Presence {
        NONE,
        /** Only white space, which may be no more than indentation. */
        BLANK,
        SOME;

        static Presence ofText(String text) {
            return text.isEmpty() ? NONE : Blanks.isBlank(text) ? BLANK : SOME;
        }

        static Presence ofMost(List<Assembler> fields, @Nullable Object[] slots, InputElement element) {
            Presence most = NONE;
            for (Assembler field : fields) {
                Presence presence = field.presence(slots, element);
                most = presence.compareTo(most) > 0 ? presence : most;
            }
            return most;
        }
    }

    Presence presence(@Nullable Object[] slots, InputElement element);

    @Nullable
    Object value(@Nullable Object[] slots, InputElement element, Reading reading);

    /** Returns the attribute that the value comes from, if it comes from one alone. An error points there. */
    default int attribute(InputElement element) {
        return InputElement.NO_ATTRIBUTE;
    }
}

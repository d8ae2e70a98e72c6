package dev.brine.xml.pickle.text;

import dev.brine.xml.XmlException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One spelling for each constant of an enum. */
@SuppressWarnings("EnumOrdinal") // the ordinal only indexes a list of the same class's constants
public final class EnumFormat<E extends Enum<E>> extends Format<E> {
    public final List<String> spellings;
    private final Map<String, E> constants = new HashMap<>();

    private EnumFormat(List<E> values, List<String> spellings) {
        super(Wording.oneOf(spellings.stream().map(XmlException::quote).toList()));
        this.spellings = spellings;
        for (E value : values) {
            String spelling = spellings.get(value.ordinal());
            if (!Blanks.trim(spelling).equals(spelling)) {
                throw new IllegalArgumentException(value.name() + " is spelled " + XmlException.quote(spelling)
                        + ", but reading drops white space at the ends");
            }
            E other = constants.put(spelling, value);
            if (other != null) {
                throw new IllegalArgumentException(
                        other.name() + " and " + value.name() + " are both spelled " + XmlException.quote(spelling));
            }
        }
    }

    public static <E extends Enum<E>> Format<E> of(Class<E> type, Function<? super E, String> spelling) {
        List<E> values = List.of(type.getEnumConstants());
        return new EnumFormat<>(values, values.stream().map(spelling).toList());
    }

    @Override
    public E parse(String text, @Nullable ReadContext context) {
        E value = constants.get(Blanks.trim(text));
        if (value == null) {
            throw reject(text);
        }
        return value;
    }

    @Override
    public @Nullable E parseIfFit(String text, @Nullable ReadContext context) {
        return constants.get(Blanks.trim(text));
    }

    @Override
    public String print(E value, @Nullable WriteContext context) {
        return spellings.get(value.ordinal());
    }

    @Override
    public boolean mayBeEmpty() {
        return constants.containsKey("");
    }
}

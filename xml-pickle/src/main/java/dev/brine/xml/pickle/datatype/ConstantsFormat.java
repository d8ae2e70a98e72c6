package dev.brine.xml.pickle.datatype;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.ReadContext;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.text.Wording;
import dev.brine.xml.pickle.text.WriteContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Constants that each stand for one value of another format, as in {@code xs:enumeration}. */
public final class ConstantsFormat<E> extends Format<E> {
    public final List<String> spellings;
    private final Format<?> base;
    private final List<E> constants;
    private final Function<? super E, String> spelling;
    private final Map<String, E> bySpelling = new HashMap<>();

    /** What a qualified name means depends on its place, so its spelling alone says nothing. */
    private final boolean hasNames;

    private volatile @Nullable ByValue<E> byValue;

    private record ByValue<E>(ValueSpace space, Map<Object, E> constants) {}

    private ConstantsFormat(
            Format<?> base, List<E> constants, Function<? super E, String> spelling, List<String> spellings) {
        super(Wording.oneOfQuoted(spellings));
        this.base = base;
        this.constants = constants;
        this.spelling = spelling;
        this.spellings = spellings;
        this.hasNames = base.declaresPrefixes();
        for (int i = 0; i < constants.size(); i++) {
            bySpelling.putIfAbsent(spellings.get(i), constants.get(i));
        }
    }

    public static <E> Format<E> of(Format<?> base, List<E> constants, Function<? super E, String> spelling) {
        List<String> spellings = new ArrayList<>(constants.size());
        for (E constant : constants) {
            spellings.add(Objects.requireNonNull(spelling.apply(constant), "spelling"));
        }
        return new ConstantsFormat<>(base, constants, spelling, spellings);
    }

    @Override
    public E parse(String text, @Nullable ReadContext context) {
        E constant = parseIfFit(text, context);
        if (constant == null) {
            throw reject(text);
        }
        return constant;
    }

    @Override
    public @Nullable E parseIfFit(String text, @Nullable ReadContext context) {
        E constant = hasNames && context != null ? null : bySpelling.get(text);
        if (constant != null || base.parseIfFit(text, context) == null) {
            return constant;
        }
        ByValue<E> index = byValue();
        try {
            return index.constants.get(index.space.valueOf(text, context));
        } catch (Unfit outsideTheSchema) {
            return null;
        }
    }

    private ByValue<E> byValue() {
        ByValue<E> index = byValue;
        if (index == null) {
            index = new ByValue<>(new ValueSpace(base), new HashMap<>());
            for (int i = 0; i < constants.size(); i++) {
                Object value = index.space.valueIfAny(spellings.get(i));
                if (value != null) {
                    index.constants.putIfAbsent(value, constants.get(i));
                }
            }
            byValue = index;
        }
        return index;
    }

    @Override
    public String print(E value, @Nullable WriteContext context) {
        String text = spelling.apply(value);
        E known = bySpelling.get(text);
        if (known == null) {
            throw reject(String.valueOf(text));
        } else if (!Objects.deepEquals(known, value)) {
            throw Unfit.because(XmlException.quote(text) + " would read back as " + Unfit.show(known));
        }
        return hasNames && context != null ? qualified(base, text, context) : text;
    }

    private static <T> String qualified(Format<T> format, String text, WriteContext context) {
        return format.print(format.parse(text, null), context);
    }

    @Override
    public boolean mayBeEmpty() {
        return bySpelling.containsKey("")
                || (base.mayBeEmpty() && spellings.stream().anyMatch(Blanks::isBlank));
    }

    @Override
    public boolean declaresPrefixes() {
        return hasNames;
    }

    @Override
    public Format<?> wrapped() {
        return base;
    }
}

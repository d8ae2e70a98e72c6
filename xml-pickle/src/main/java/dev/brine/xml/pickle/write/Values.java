package dev.brine.xml.pickle.write;

import dev.brine.xml.pickle.description.Alternative;
import dev.brine.xml.pickle.description.Conversion;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.text.Wording;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes values apart as their forms say. What does not fit is an {@link Unfit}. */
public final class Values {
    private Values() {}

    public static Object nonNull(@Nullable Object value) {
        if (value == null) {
            throw Unfit.nullValue();
        }
        return value;
    }

    public static <T> T as(Class<T> type, @Nullable Object value) {
        Object present = nonNull(value);
        if (!type.isInstance(present)) {
            throw Unfit.because("expected a " + type.getSimpleName() + ", found " + Unfit.show(value));
        }
        return type.cast(present);
    }

    public static @Nullable Object convert(Conversion function, @Nullable Object value) {
        try {
            return function.apply(value);
        } catch (Exception e) {
            throw unfit(e, value);
        }
    }

    /** Returns the first variant that takes the value. */
    public static int variant(List<Alternative> variants, @Nullable Object value) {
        for (int i = 0; i < variants.size(); i++) {
            try {
                if (variants.get(i).accepts().test(value)) {
                    return i;
                }
            } catch (Exception e) {
                throw unfit(e, value);
            }
        }
        List<String> known = variants.stream().map(Values::describe).toList();
        throw Unfit.because("expected " + Wording.oneOf(known) + ", found " + Unfit.show(value));
    }

    static String describe(Alternative variant) {
        return variant.label().isEmpty()
                ? "a value for " + variant.description().claims().describe()
                : variant.label();
    }

    public static boolean isAbsent(Form.Fallback fallback, @Nullable Object value) {
        Form.Absence absence = fallback.absence();
        if (absence == Form.Absence.NULLABLE) {
            return value == null;
        } else if (absence == Form.Absence.OPTIONAL) {
            return optional(fallback, value).isEmpty();
        }
        return absence == Form.Absence.OMITTED_DEFAULT && Objects.deepEquals(value, fallback.absent());
    }

    /** Returns what a value that is not absent holds. */
    public static @Nullable Object present(Form.Fallback fallback, @Nullable Object value) {
        return fallback.absence() == Form.Absence.OPTIONAL
                ? optional(fallback, value).orElseThrow()
                : value;
    }

    /** The items of a map are its entries. */
    public static Collection<?> items(Form.Repeated repeated, @Nullable Object value) {
        // On JDK 17 it is slow to test one object for two interfaces in turn, and most getters have tested for List.
        if (value instanceof List<?> list) {
            return list;
        } else if (value instanceof Collection<?> collection) {
            return collection;
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet();
        }
        throw unexpected("a collection", repeated, value);
    }

    private static Optional<?> optional(Form.Fallback fallback, @Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return optional;
        }
        throw unexpected("an Optional", fallback, value);
    }

    private static Unfit unexpected(String expected, Form.Around form, @Nullable Object value) {
        return Unfit.because(
                "expected " + expected + " for " + form.inner().claims().describe() + ", found " + Unfit.show(value));
    }

    private static Unfit unfit(Exception thrown, @Nullable Object argument) {
        return argument == null && thrown instanceof NullPointerException ? Unfit.nullValue() : Unfit.from(thrown);
    }
}

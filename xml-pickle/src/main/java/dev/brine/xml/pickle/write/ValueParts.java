package dev.brine.xml.pickle.write;

import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.Conversion;
import dev.brine.xml.pickle.shape.Form.Absence;
import dev.brine.xml.pickle.text.Unfit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parts that take a value apart and write nothing themselves. */
final class ValueParts {
    private ValueParts() {}

    record Constant(@Nullable Object constant) implements Part {
        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            if (!Objects.deepEquals(constant, value)) {
                throw writing.refuse("expected the constant " + Unfit.show(constant) + ", found " + Unfit.show(value));
            }
        }

        @Override
        public boolean isSilent(@Nullable Object value, Writing writing) {
            return true;
        }
    }

    record Mapped(Conversion from, Part inner, int passes) implements Part.Hot {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            inner.write(writing.convert(from, value), writing, now);
        }

        @Override
        public boolean isSilent(@Nullable Object value, Writing writing) {
            return inner.isSilent(writing.convert(from, value), writing);
        }
    }

    record Fallback(
            Part inner,
            Claims claims,
            Absence absence,
            @Nullable Object absent,
            int passes) implements Part.Hot {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            if (isAbsent(value, writing)) {
                return;
            }
            Object present = present(value, writing);
            if (claims.canBeEmpty()
                    && isFirst(now)
                    && inner.isSilent(present, writing)
                    && !(absence == Absence.DEFAULT && Objects.deepEquals(value, absent))) {
                throw writing.refuse("the value for " + claims.describe()
                        + " is present but writes nothing, so it would read back as absent; put an element around it");
            }
            inner.write(present, writing, now);
        }

        @Override
        public boolean isSilent(@Nullable Object value, Writing writing) {
            return isAbsent(value, writing) || inner.isSilent(present(value, writing), writing);
        }

        private boolean isAbsent(@Nullable Object value, Writing writing) {
            if (absence == Absence.NULLABLE) {
                return value == null;
            }
            if (absence == Absence.OPTIONAL) {
                return optional(value, writing).isEmpty();
            }
            return absence == Absence.OMITTED_DEFAULT && Objects.deepEquals(value, absent);
        }

        private @Nullable Object present(@Nullable Object value, Writing writing) {
            return absence == Absence.OPTIONAL ? optional(value, writing).orElseThrow() : value;
        }

        private Optional<?> optional(@Nullable Object value, Writing writing) {
            if (value instanceof Optional<?> optional) {
                return optional;
            }
            throw writing.refuse("expected an Optional for " + claims.describe() + ", found " + Unfit.show(value));
        }
    }

    /** The items of a map are its entries. */
    record Repeated(Part item, Claims claims) implements Part.Hot {
        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            // Testing one object for two interfaces in turn is slow on JDK 17, and getters mostly cast to List.
            for (Object each : value instanceof List<?> list ? list : items(value, writing)) {
                item.write(each, writing, BOTH);
            }
        }

        @Override
        public boolean isSilent(@Nullable Object value, Writing writing) {
            return items(value, writing).isEmpty();
        }

        private Collection<?> items(@Nullable Object value, Writing writing) {
            if (value instanceof Collection<?> collection) {
                return collection;
            } else if (value instanceof Map<?, ?> map) {
                return map.entrySet();
            }
            throw writing.refuse("expected a collection for " + claims.describe() + ", found " + Unfit.show(value));
        }
    }
}

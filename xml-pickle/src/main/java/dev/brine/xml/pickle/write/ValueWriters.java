package dev.brine.xml.pickle.write;

import dev.brine.xml.pickle.description.Conversion;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.text.Unfit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The writers that take a value apart and write nothing themselves. */
final class ValueWriters {
    private ValueWriters() {}

    record Constant(@Nullable Object constant) implements ValueWriter {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            if (!Objects.deepEquals(constant, value)) {
                throw Unfit.because("expected the constant " + Unfit.show(constant) + ", found " + Unfit.show(value));
            }
        }
    }

    record Mapped(Conversion from, ValueWriter inner, int passes) implements ValueWriter {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            inner.write(Values.convert(from, value), writing, now);
        }
    }

    /** {@code mayBeSilent} is whether a value that is present may write nothing. */
    record Fallback(Form.Fallback form, boolean mayBeSilent, ValueWriter inner, int passes) implements ValueWriter {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            if (Values.isAbsent(form, value)) {
                return;
            }
            Object present = Values.present(form, value);
            if (mayBeSilent && isFirst(now)) {
                checkLeavesTrace(present, writing);
            }
            inner.write(present, writing, now);
        }

        /** Tells whether this does nothing but leave out null. */
        boolean onlyOmitsNull() {
            return form.absence() == Form.Absence.NULLABLE && !mayBeSilent;
        }

        private void checkLeavesTrace(@Nullable Object present, Writing writing) {
            if (Preview.isSilent(form.inner(), present, writing)
                    && !(form.absence() == Form.Absence.DEFAULT && Objects.deepEquals(present, form.absent()))) {
                throw Unfit.because("the value for " + form.inner().claims().describe()
                        + " is present but writes nothing, so it would read back as absent; put an element around it");
            }
        }
    }

    record Repeated(Form.Repeated form, ValueWriter item) implements ValueWriter {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            for (Object each : Values.items(form, value)) {
                item.write(each, writing, BOTH);
            }
        }
    }
}

package dev.brine.benchmarks.binding;

import dev.brine.benchmarks.binding.JacksonBinder.Tuning;
import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.race.Contestant;
import dev.brine.benchmarks.race.Race;
import java.util.ArrayList;
import java.util.List;

/** Derived records to bytes, beside Jackson and JAXB. Speeds count the bytes of the file the values came from. */
public final class WriteRace implements Race {
    @Override
    public String name() {
        return "write";
    }

    @Override
    public boolean warmsUpSlowly() {
        return true;
    }

    @Override
    public List<Input> inputs() {
        return Input.withMessage(Input.WRITTEN);
    }

    @Override
    public List<Contestant> contestants(Input input) {
        return new Writers<>(Model.of(input), input.load()).all(input == Input.WIKI);
    }

    /** The contestants on one document. The peers all write the same beans. */
    private static final class Writers<R, B> {
        private final Model<R, B> model;
        private final byte[] document;
        private final Lazy<Binder<B>> jaxb;
        private final Lazy<B> beans;
        private final Lazy<Object> expected;

        Writers(Model<R, B> model, byte[] document) {
            this.model = model;
            this.document = document;
            jaxb = model.jaxb();
            beans = new Lazy<>(() -> jaxb.get().read(document));
            expected = new Lazy<>(() -> Values.of(beans.get()));
        }

        List<Contestant> all(boolean hasNamespace) {
            Lazy<Binder<R>> brine = model.brine();
            List<Contestant> all = new ArrayList<>();
            all.add(writing("Brine", brine, new Lazy<>(() -> brine.get().read(document))));
            all.add(writing("Jackson", model.jackson(), beans));
            all.add(writing("Jackson Afterburner", model.jackson(Tuning.AFTERBURNER), beans));
            if (!hasNamespace) {
                all.add(writing("Jackson non-repairing", model.jackson(Tuning.NO_REPAIRING), beans));
            }
            all.add(writing("JAXB", jaxb, beans));
            return all;
        }

        /** The outcome is what JAXB reads from the bytes written, which must be what it reads from the original. */
        private <T> Contestant writing(String name, Lazy<Binder<T>> binder, Lazy<T> value) {
            return Contestant.making(name, document.length, () -> binder.get().write(value.get()), written -> {
                if (!Values.of(jaxb.get().read(written)).equals(expected.get())) {
                    throw new IllegalStateException("JAXB reads other values from what " + name + " wrote");
                }
                return expected.get();
            });
        }
    }
}

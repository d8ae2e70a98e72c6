package dev.brine.benchmarks.binding;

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
    public List<Input> inputs() {
        // Jackson on Aalto cannot write freedesktop's xml:lang: it binds another prefix to the XML namespace.
        return List.of(Input.ISO, Input.KANJIDIC, Input.MESSAGE);
    }

    @Override
    public List<Contestant> contestants(Input input) throws Exception {
        byte[] document = input.load();
        List<Binder<?>> binders = Binder.allFor(input);
        Binder<?> jaxb = binders.get(binders.size() - 1);
        List<Contestant> contestants = new ArrayList<>();
        for (Binder<?> binder : binders) {
            contestants.add(writing(binder, document, jaxb));
        }
        return contestants;
    }

    /** The outcome is what JAXB reads from the bytes written, which must be what it reads from the original. */
    private static <T> Contestant writing(Binder<T> binder, byte[] document, Binder<?> jaxb) throws Exception {
        T value = binder.reader().apply(document);
        return Contestant.making(
                binder.name(), document.length, () -> binder.writer().apply(value), written -> {
                    Object readBack = Values.of(jaxb.reader().apply(written));
                    if (!readBack.equals(Values.of(jaxb.reader().apply(document)))) {
                        throw new IllegalStateException(
                                "JAXB reads other values from what " + binder.name() + " wrote");
                    }
                    return readBack;
                });
    }
}

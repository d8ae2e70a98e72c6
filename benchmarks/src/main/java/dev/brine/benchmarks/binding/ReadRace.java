package dev.brine.benchmarks.binding;

import dev.brine.benchmarks.binding.JacksonBinder.Tuning;
import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.parsing.OffsetsRace;
import dev.brine.benchmarks.race.Contestant;
import dev.brine.benchmarks.race.Race;
import java.util.List;
import java.util.stream.Stream;

/** Bytes to derived records, beside Jackson and JAXB, each on Aalto. */
public final class ReadRace implements Race {
    @Override
    public String name() {
        return "read";
    }

    @Override
    public boolean warmsUpSlowly() {
        return true;
    }

    @Override
    public List<Input> inputs() {
        return Input.withMessage(Input.BOUND);
    }

    @Override
    public List<Contestant> contestants(Input input) {
        byte[] document = input.load();
        Model<?, ?> model = Model.of(input);
        return List.of(
                reading("Brine", model.brine(), document),
                reading("Jackson", model.jackson(), document),
                reading("Jackson Afterburner", model.jackson(Tuning.AFTERBURNER), document),
                reading("JAXB", model.jaxb(), document));
    }

    /** The parsers on some files that have no model. */
    @Override
    public List<Contestant> background() {
        OffsetsRace parsing = new OffsetsRace();
        return Stream.of(Input.GIO, Input.CHINESE)
                .flatMap(input -> parsing.onTheJvm(input.load()).stream())
                .toList();
    }

    /** Brine on every model, for the warm-up of races that measure just one. */
    public static List<Contestant> brineOnAllModels() {
        ReadRace race = new ReadRace();
        return race.inputs().stream()
                .map(input -> race.contestants(input).get(0))
                .toList();
    }

    private static Contestant reading(String name, Lazy<? extends Binder<?>> binder, byte[] document) {
        return Contestant.<Object>making(
                name, document.length, () -> binder.get().read(document), Values::of);
    }
}

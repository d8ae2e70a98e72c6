package dev.brine.benchmarks.binding;

import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.parsing.OffsetsRace;
import dev.brine.benchmarks.race.Contestant;
import dev.brine.benchmarks.race.Race;
import jakarta.xml.bind.JAXBException;
import java.util.List;
import java.util.stream.Stream;

/** Bytes to derived records, beside Jackson and JAXB, each on Aalto. */
public final class ReadRace implements Race {
    @Override
    public String name() {
        return "read";
    }

    @Override
    public List<Input> inputs() {
        return Binder.INPUTS;
    }

    @Override
    public List<Contestant> contestants(Input input) throws JAXBException {
        byte[] document = input.load();
        return Binder.allFor(input).stream()
                .map(binder -> Contestant.<Object>making(
                        binder.name(), document.length, () -> binder.reader().apply(document), Values::of))
                .toList();
    }

    /** The parsers on the two files that have no model. */
    @Override
    public List<Contestant> background() {
        OffsetsRace parsing = new OffsetsRace();
        return Stream.of(Input.GIO, Input.GL)
                .flatMap(input -> parsing.onTheJvm(input.load()).stream())
                .toList();
    }

    /** Brine on every model, for the warm-up of races that measure just one. */
    public static List<Contestant> brineOnAllModels() throws JAXBException {
        ReadRace race = new ReadRace();
        Stream.Builder<Contestant> brine = Stream.builder();
        for (Input input : race.inputs()) {
            brine.add(race.contestants(input).get(0));
        }
        return brine.build().toList();
    }
}

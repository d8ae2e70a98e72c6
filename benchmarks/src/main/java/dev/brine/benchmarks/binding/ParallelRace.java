package dev.brine.benchmarks.binding;

import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.model.Kanjidic.Kanji;
import dev.brine.benchmarks.race.Contestant;
import dev.brine.benchmarks.race.Race;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Pickler;
import java.util.List;
import java.util.stream.Stream;

/** Binding the children of one parsed document in a parallel stream, beside a sequential one. Parsing is not timed. */
public final class ParallelRace implements Race {
    @Override
    public String name() {
        return "parallel";
    }

    @Override
    public List<Input> inputs() {
        return List.of(Input.KANJIDIC);
    }

    @Override
    public boolean isMinor() {
        return true;
    }

    @Override
    public List<Contestant> contestants(Input input) {
        byte[] document = input.load();
        ElementView root = XmlParser.standard().parse(document).root();
        Pickler<Kanji> pickler = Deriver.standard().pickler(Kanji.class);
        return List.of(
                Contestant.making(
                        "parallel",
                        document.length,
                        () -> bind(root.children("character").parallelStream(), pickler),
                        records -> records),
                Contestant.making(
                        "sequential",
                        document.length,
                        () -> bind(root.children("character").stream(), pickler),
                        records -> records));
    }

    @Override
    public List<Contestant> background() {
        return ReadRace.brineOnAllModels();
    }

    private static List<Kanji> bind(Stream<ElementView> children, Pickler<Kanji> pickler) {
        return children.map(pickler::read).toList();
    }
}

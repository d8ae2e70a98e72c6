package dev.brine.benchmarks.binding;

import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.model.Forum;
import dev.brine.benchmarks.model.Kanjidic;
import dev.brine.benchmarks.model.Languages;
import dev.brine.benchmarks.model.MimeInfo;
import dev.brine.benchmarks.model.StreetMap;
import dev.brine.benchmarks.model.Wiki;
import dev.brine.benchmarks.race.Contestant;
import dev.brine.benchmarks.race.Race;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.pickle.Pickler;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A file's records streamed into a list by {@code readAll}, beside the same list from Brine's own {@code read}. */
public final class ReadAllRace implements Race {
    @Override
    public String name() {
        return "readAll";
    }

    @Override
    public List<Input> inputs() {
        return Input.BOUND;
    }

    @Override
    public List<Contestant> contestants(Input input) {
        return switch (input) {
            case FREEDESKTOP -> both(input, MimeInfo.MimeType.class, MimeInfo.class, MimeInfo::types);
            case ISO -> both(input, Languages.Language.class, Languages.class, Languages::entries);
            case KANJIDIC -> both(input, Kanjidic.Kanji.class, Kanjidic.class, Kanjidic::characters);
            case MAP -> both(input, StreetMap.Node.class, StreetMap.NodesOnly.class, StreetMap.NodesOnly::nodes);
            case WIKI -> both(input, Wiki.Page.class, Wiki.class, Wiki::pages);
            case FORUM -> both(input, Forum.Post.class, Forum.class, Forum::posts);
            default -> throw new IllegalArgumentException(input.label() + " has no records to stream");
        };
    }

    private static <R, F> List<Contestant> both(
            Input input, Class<R> recordType, Class<F> fileType, Function<F, List<R>> recordsOf) {
        byte[] document = input.load();
        Pickler<R> record = Deriver.standard().pickler(recordType);
        Pickler<F> file = Deriver.standard().pickler(fileType);
        return List.of(
                Contestant.making("Brine", document.length, () -> collect(record, document), Values::of),
                Contestant.making(
                        "Brine read", document.length, () -> recordsOf.apply(file.read(document)), Values::of));
    }

    private static <R> List<R> collect(Pickler<R> record, byte[] document) {
        try (Stream<R> records = record.readAll(document)) {
            return records.toList();
        }
    }
}

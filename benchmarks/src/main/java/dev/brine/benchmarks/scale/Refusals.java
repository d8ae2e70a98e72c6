package dev.brine.benchmarks.scale;

import static dev.brine.benchmarks.scale.Trial.expect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.EventType;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlReader;
import dev.brine.xml.pickle.Codecs;
import dev.brine.xml.pickle.Picklers;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times how long a cold parser with default limits takes to refuse input that goes past each of them. */
final class Refusals {
    private static final long ENDLESS = 1L << 40;

    private Refusals() {}

    static List<Trial> trials() {
        return List.of(
                parsed("10 million levels", () -> "<a>".repeat(10_000_000)),
                parsed("A million attributes", Refusals::manyAttributes),
                parsed("A name of 50 MB", () -> "<" + "n".repeat(50_000_000) + "/>"),
                parsed("Entities that expand a billion times", () -> nestedEntities("ha") + "<a>&e9;</a>"),
                parsed("The same in an attribute", () -> nestedEntities("ha") + "<a b='&e9;'/>"),
                parsed("The same with elements as their text", () -> nestedEntities("<b/>") + "<a>&e9;</a>"),
                parsed("The same with no text", () -> nestedEntities("") + "<a>&e9;</a>"),
                parsed("A 100 KB entity used 100,000 times", () -> repeatedEntity("")),
                parsed("The same after 10 MB of text, past 256 MiB held", () -> repeatedEntity("t".repeat(10_000_000))),
                parsed("A 100 KB attribute default on a million elements", Refusals::repeatedDefault),
                refused("An endless attribute value, streamed", () -> pull(endless("<a b='", "v"))),
                refused("An endless comment, streamed", () -> pull(endless("<a><!--", "c"))),
                refused("An endless record, streamed", Refusals::streamEndlessRecord),
                refused("A file of 3 GiB, parsed whole", Refusals::parseHugeFile),
                refused("A number of 10 million digits", () -> bindNumber("9".repeat(10_000_000))),
                refused("A number with the exponent 999,999,999", () -> bindNumber("1E999999999")));
    }

    private static Trial parsed(String name, Supplier<String> document) {
        return new Trial(name, () -> {
            byte[] bytes = document.get().getBytes(UTF_8);
            return Trial.seconds(() -> expectRefusal(() -> XmlParser.standard().parse(bytes)));
        });
    }

    private static Trial refused(String name, Trial.Action action) {
        return Trial.timed(name, () -> expectRefusal(action));
    }

    private static void expectRefusal(Trial.Action action) throws Exception {
        try {
            action.run();
        } catch (XmlException e) {
            expect(XmlException.Kind.LIMIT, e.kind(), "the kind of \"" + e.getMessage() + "\"");
            return;
        }
        throw new IllegalStateException("the input was accepted");
    }

    private static String manyAttributes() {
        return IntStream.range(0, 1_000_000).mapToObj(i -> " a" + i + "=''").collect(joining("", "<a", "/>"));
    }

    private static String nestedEntities(String innermost) {
        return IntStream.rangeClosed(1, 9)
                .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
                .collect(joining("", "<!DOCTYPE a [<!ENTITY e0 '" + innermost + "'>", "]>"));
    }

    private static String repeatedEntity(String before) {
        return "<!DOCTYPE a [<!ENTITY e '" + "x".repeat(100_000) + "'>]><a>" + before + "&e;".repeat(100_000) + "</a>";
    }

    private static String repeatedDefault() {
        return "<!DOCTYPE a [<!ATTLIST b c CDATA '" + "x".repeat(100_000) + "'>]><a>" + "<b/>".repeat(1_000_000)
                + "</a>";
    }

    private static InputStream endless(String head, String piece) {
        return Repetition.between(head, piece, ENDLESS, "");
    }

    private static void pull(InputStream in) {
        try (XmlReader reader = XmlParser.standard().reader(in)) {
            while (reader.next() != EventType.END_DOCUMENT) {
                // Only the refusal matters.
            }
        }
    }

    private static void streamEndlessRecord() {
        try (Stream<ElementView> records = XmlParser.standard().elements(endless("<a><r>", "<i>item</i>"), "r")) {
            records.forEach(record -> {});
        }
    }

    /** The file is sparse, so it takes no room on disk. */
    private static void parseHugeFile() throws Exception {
        Path path = Files.createTempFile("brine-huge", ".xml");
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.write("<a>".getBytes(UTF_8));
            file.setLength(3L << 30);
            XmlParser.standard().parse(path);
        } finally {
            Files.delete(path);
        }
    }

    private static void bindNumber(String number) {
        Picklers.element("n", Codecs.BIG_DECIMAL).read("<n>" + number + "</n>");
    }
}

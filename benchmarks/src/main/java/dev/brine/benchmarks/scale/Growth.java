package dev.brine.benchmarks.scale;

import static dev.brine.benchmarks.scale.Trial.expect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlFeed;
import dev.brine.xml.parser.XmlParser;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times input of two sizes, one ten times the other. Linear work takes about 10 times as long, quadratic 100. */
final class Growth {
    /** Leaves room for the larger input falling out of the processor's caches. */
    private static final double NO_LONGER_LINEAR = 40;

    private static final int COUNT = 10_000;
    private static final int TOKEN_BYTES = 200_000;
    private static final int CHUNK_BYTES = 16;
    private static final double SECONDS_PER_TRIAL = 1;
    private static final int MIN_ROUNDS = 5;

    private Growth() {}

    static List<Trial> trials() {
        return Stream.concat(ofParsing().stream(), EditGrowth.trials().stream()).toList();
    }

    private static List<Trial> ofParsing() {
        return List.of(
                parsed("Attributes on one element", n -> "<a" + each(n, i -> " a" + id(i) + "='v'") + "/>"),
                parsed(
                        "Prefixes declared and used on one element",
                        n -> "<a" + each(n, i -> " xmlns:p%1$s='urn:%1$s' p%1$s:a='v'".formatted(id(i))) + "/>"),
                parsed(
                        "Prefixes in scope, and children that use them",
                        n -> "<a" + each(n, i -> " xmlns:p%1$s='urn:%1$s'".formatted(id(i))) + ">"
                                + each(n, i -> "<p" + id(i) + ":b xmlns:q='urn:q'/>") + "</a>"),
                parsed("Distinct names", n -> "<a>" + each(n, i -> "<n" + id(i) + "/>") + "</a>"),
                parsed("Names with one `hashCode`", n -> "<a>" + each(n, i -> "<" + colliding(i) + "/>") + "</a>"),
                parsed("Attributes with one `hashCode`", n -> "<a" + each(n, i -> " " + colliding(i) + "=''") + "/>"),
                trial(
                        "Elements located, all on one line",
                        COUNT,
                        n -> "<a>" + "<é/>".repeat(n) + "</a>",
                        Growth::locate),
                fed("An attribute value", n -> "<a b='" + "v>".repeat(n / 2) + "'/>"),
                fed("A comment", n -> "<a><!--" + "c>".repeat(n / 2) + "--></a>"),
                fed("An instruction", n -> "<a><?p " + "d>".repeat(n / 2) + "?></a>"),
                fed("An internal subset", n -> "<!DOCTYPE a [" + "<!--]>-->".repeat(n / 9) + "]><a/>"));
    }

    private static Trial parsed(String name, IntFunction<String> document) {
        XmlParser parser = XmlParser.standard().withLimit(Limit.ATTRIBUTES, 1_000_000);
        return trial(name, COUNT, document, parser::parse);
    }

    private static Trial fed(String token, IntFunction<String> document) {
        return trial(token + " fed " + CHUNK_BYTES + " bytes at a time", TOKEN_BYTES, document, Growth::feedInChunks);
    }

    static Trial trial(String name, int size, IntFunction<String> document, Consumer<byte[]> work) {
        return new Trial(name, () -> {
            byte[] small = document.apply(size).getBytes(UTF_8);
            byte[] large = document.apply(10 * size).getBytes(UTF_8);
            double smallBest = Double.MAX_VALUE;
            double largeBest = Double.MAX_VALUE;
            double spent = 0;
            for (int round = 0; round < MIN_ROUNDS || spent < SECONDS_PER_TRIAL; round++) {
                smallBest = Math.min(smallBest, Trial.seconds(() -> work.accept(small)));
                double seconds = Trial.seconds(() -> work.accept(large));
                largeBest = Math.min(largeBest, seconds);
                spent += seconds;
            }
            double growth = largeBest / smallBest;
            if (growth > NO_LONGER_LINEAR) {
                throw new IllegalStateException("ten times the input took " + growth + " times as long");
            }
            return growth;
        });
    }

    private static void locate(byte[] document) {
        long lastOffset = XmlParser.standard().parse(document).root().children().stream()
                .mapToLong(child -> child.location().offset())
                .max()
                .orElseThrow();
        expect((long) document.length - "<é/></a>".getBytes(UTF_8).length, lastOffset, "the last offset");
    }

    private static void feedInChunks(byte[] document) {
        XmlFeed feed = XmlParser.standard().feed(event -> {});
        for (int offset = 0; offset < document.length; offset += CHUNK_BYTES) {
            feed.feed(document, offset, Math.min(CHUNK_BYTES, document.length - offset));
        }
        feed.finish();
    }

    private static String each(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(joining());
    }

    /** Of fixed width, so that ten times the items are ten times the bytes. */
    private static String id(int number) {
        return String.format(Locale.ROOT, "%06d", number);
    }

    /** "Aa" and "BB" have the same hash code, and so have all strings of equally many of them. */
    private static String colliding(int number) {
        return each(17, bit -> (number >> bit & 1) == 0 ? "Aa" : "BB");
    }
}

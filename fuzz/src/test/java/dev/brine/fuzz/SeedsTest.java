package dev.brine.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlResult;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Pickler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the seeds, past findings among them, through the checks that the fuzzer makes. */
class SeedsTest {
    @ParameterizedTest
    @MethodSource
    void parser(Path seed) throws IOException {
        byte[] input = Files.readAllBytes(seed);

        assertVerdict(seed, XmlParser.standard().tryParse(input));
        ParserTarget.PARSERS.forEach(parser -> Parsing.check(parser, input));
        ParserTarget.checkOptions(input);
    }

    @ParameterizedTest
    @MethodSource
    void dtd(Path seed) throws IOException {
        byte[] input = Files.readAllBytes(seed);
        List<byte[]> parts = DtdTarget.parts(input);

        assertVerdict(seed, DtdTarget.parser(parts).tryParse(parts.get(0)));
        DtdTarget.parsers(parts).forEach(parser -> Parsing.check(parser, parts.get(0)));
    }

    @ParameterizedTest
    @MethodSource
    void doctype(Path seed) throws IOException {
        DoctypeTarget.fuzzerTestOneInput(Files.readAllBytes(seed));
    }

    @ParameterizedTest
    @MethodSource
    void codec(Path seed) throws IOException {
        CodecTarget.fuzzerTestOneInput(Files.readAllBytes(seed));
    }

    @ParameterizedTest
    @MethodSource
    void pickler(Path seed) throws IOException {
        PicklerTarget.fuzzerTestOneInput(Files.readAllBytes(seed));
    }

    @ParameterizedTest
    @MethodSource
    void xpath(Path seed) throws IOException {
        XpathTarget.fuzzerTestOneInput(Files.readAllBytes(seed));
    }

    @Test
    void everyPicklerHasASeedThatItReads() {
        for (Pickler<?> pickler : PicklerTarget.PICKLERS) {
            List<XmlResult<?>> results = new ArrayList<>();
            pickler().forEach(seed -> results.add(pickler.tryRead(seed)));

            assertTrue(results.stream().anyMatch(XmlResult.Success.class::isInstance), results::toString);
        }
    }

    static List<Path> parser() {
        return Seeds.of("parser");
    }

    static List<Path> dtd() {
        return Seeds.of("dtd");
    }

    static List<Path> doctype() {
        return Seeds.of("doctype");
    }

    static List<Path> codec() {
        return Seeds.of("codec");
    }

    static List<Path> pickler() {
        return Seeds.of("pickler");
    }

    static List<Path> xpath() {
        return Seeds.of("xpath");
    }

    private static void assertVerdict(Path seed, XmlResult<?> result) {
        assertEquals(Seeds.isWellFormed(seed), result instanceof XmlResult.Success, result::toString);
    }
}

package dev.brine.xml.generic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Text;
import dev.brine.xml.pickle.Either;
import dev.brine.xml.pickle.Pair;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Unit;
import dev.brine.xml.render.XmlRenderer;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Documents that released versions wrote. They must always read back, so add files and never edit one. */
class GoldenFilesTest {
    enum Grade {
        FINE,
        VERY_COARSE
    }

    sealed interface Event {}

    record Opened() implements Event {}

    record Merged(Event first, List<Event> others) implements Event {}

    enum Alarm implements Event {
        FLOOD
    }

    record Scalars(
            String text,
            char letter,
            boolean flag,
            byte tiny,
            short small,
            int whole,
            long large,
            float single,
            List<Double> real,
            BigInteger huge,
            BigDecimal exact,
            UUID id,
            URI link,
            Name name,
            Grade grade) {}

    record Times(
            LocalDate date,
            LocalTime time,
            LocalDateTime local,
            OffsetTime offsetTime,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            Instant instant,
            Year year,
            YearMonth month,
            MonthDay day,
            Duration duration,
            Period period,
            ZoneId zone,
            ZoneOffset shift) {}

    record Nestings(
            List<List<Integer>> grid,
            Set<Grade> grades,
            Optional<List<String>> tags,
            @Nullable String missing,
            List<@Nullable Integer> gaps,
            Optional<Optional<String>> patch,
            Map<String, List<Integer>> byName,
            Map<Pair<Integer, Integer>, Optional<String>> byCell,
            List<Event> events,
            Either<Unit, Integer> either,
            Element tree) {}

    record Tuples(
            Triple<Integer, Integer, Integer> three,
            Quadruple<Integer, Integer, Integer, Integer> four,
            Quintuple<Integer, Integer, Integer, Integer, Integer> five,
            Sextuple<Integer, Integer, Integer, Integer, Integer, Integer> six) {}

    record Weight(
            @XmlAttribute String unit, @XmlText @Nullable Double value) {}

    @XmlName("{urn:golden}")
    record Marked(
            @XmlAttribute @XmlName("sizes") List<Integer> list,
            @XmlItems("weight") List<Weight> weights,
            @XmlInline Event event,
            @XmlRest List<Element> rest) {}

    record Everything(Scalars scalars, Times times, Nestings nestings, Tuples tuples, Marked marked) {}

    private static Everything everything() {
        LocalDateTime noon = LocalDateTime.of(2031, 3, 9, 12, 0);
        ZoneOffset india = ZoneOffset.ofHoursMinutes(5, 30);
        return new Everything(
                new Scalars(
                        " é1 <&>\t\r\n",
                        'ß',
                        true,
                        (byte) -8,
                        (short) 16,
                        -32,
                        1L << 40,
                        0.5f,
                        List.of(0.01, 1e7, Double.NEGATIVE_INFINITY, Double.NaN),
                        BigInteger.TEN.pow(20),
                        new BigDecimal("0.000000050"),
                        new UUID(1, 2),
                        URI.create("https://example.org/?a=1&b=2"),
                        Name.of("urn:q", "thing", "q"),
                        Grade.VERY_COARSE),
                new Times(
                        noon.toLocalDate(),
                        noon.toLocalTime(),
                        noon,
                        noon.atOffset(india).toOffsetTime(),
                        noon.atOffset(india),
                        noon.atZone(ZoneId.of("Asia/Kolkata")),
                        noon.toInstant(india).plusMillis(250),
                        Year.from(noon),
                        YearMonth.from(noon),
                        MonthDay.from(noon),
                        Duration.ofMinutes(-90),
                        Period.of(1, 2, 3),
                        ZoneId.of("Asia/Kolkata"),
                        india),
                new Nestings(
                        List.of(List.of(1, 2), List.of()),
                        Set.of(Grade.FINE),
                        Optional.of(List.of("")),
                        null,
                        Arrays.asList(1, null),
                        Optional.of(Optional.empty()),
                        Map.of("3rd floor", List.of(3)),
                        Map.of(new Pair<>(1, 2), Optional.empty()),
                        List.of(new Merged(new Opened(), List.of(Alarm.FLOOD))),
                        Either.left(Unit.INSTANCE),
                        Element.of("{urn:x}p", Text.of("a"), Element.of("{urn:x}b"))),
                new Tuples(
                        new Triple<>(1, 2, 3),
                        new Quadruple<>(1, 2, 3, 4),
                        new Quintuple<>(1, 2, 3, 4, 5),
                        new Sextuple<>(1, 2, 3, 4, 5, 6)),
                new Marked(
                        List.of(1, 2),
                        List.of(new Weight("kg", 1.5), new Weight("g", null)),
                        new Opened(),
                        List.of(Element.of("extra"))));
    }

    @Test
    void theStandardLayoutIsUnchanged() throws IOException {
        assertGolden(
                "standard.xml", Deriver.standard().pickler(Everything.class).withRenderer(XmlRenderer.pretty()));
    }

    @Test
    void theConstructorLayoutIsUnchanged() throws IOException {
        assertGolden("constructor.xml", Deriver.constructorLayout().pickler(Everything.class));
    }

    record Optionals(
            Optional<List<String>> one,
            Optional<List<String>> two,
            Optional<List<String>> blank,
            Optional<List<String>> none,
            Optional<List<String>> absent,
            @Nullable Set<Weight> weight,
            @Nullable Map<String, Integer> count,
            @Nullable List<List<Integer>> row,
            @Nullable List<Event> events) {}

    @Test
    void bothFormsOfOptionalCollectionsAreUnchanged() throws IOException {
        Optionals value = new Optionals(
                Optional.of(List.of("a")),
                Optional.of(List.of("", "b")),
                Optional.of(List.of("")),
                Optional.of(List.of()),
                Optional.empty(),
                Set.of(new Weight("g", null)),
                Map.of("k", 1),
                List.of(List.of(1), List.of()),
                List.of(new Opened(), Alarm.FLOOD));
        Map<String, Deriver> writers = Map.of(
                "optional-wrapped.xml", Deriver.standard(),
                "optional-repeated.xml", Deriver.standard().withRepeatedOptionalCollections());
        for (Map.Entry<String, Deriver> writer : writers.entrySet()) {
            String golden = Files.readString(Path.of("src/test/resources/golden", writer.getKey()));
            assertEquals(
                    golden,
                    writer.getValue()
                            .pickler(Optionals.class)
                            .withRenderer(XmlRenderer.pretty())
                            .toXml(value));
            for (Deriver reader : writers.values()) {
                assertEquals(value, reader.pickler(Optionals.class).strict().read(golden));
            }
        }
    }

    private static void assertGolden(String name, Pickler<Everything> pickler) throws IOException {
        String golden = Files.readString(Path.of("src/test/resources/golden", name));
        assertEquals(everything(), pickler.strict().read(golden));
        assertEquals(golden, pickler.toXml(everything()));
    }
}

package dev.brine.xml.testing;

import static dev.brine.xml.pickle.Codecs.BASE64;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.LOCAL_DATE;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Codecs.ZONED_DATE_TIME;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.fields;
import static dev.brine.xml.pickle.Picklers.mapOf;
import static dev.brine.xml.pickle.Picklers.text;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.TypeToken;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Pickler;
import java.math.BigInteger;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults that hand-written picklers have are found from every seed, and shrunk. */
class FaultyPicklersTest {
    private static final int SEEDS = Math.max(1, Integer.getInteger("jqwik.tries.default", 200) / 200);
    private static final TypeToken<List<String>> STRINGS = new TypeToken<>() {};

    record Label(String text) {}

    sealed interface Parcel {}

    record Letter(String to, int grams) implements Parcel {}

    record Tube(double length) implements Parcel {}

    record Crate(Map<String, Optional<Label>> labels) implements Parcel {}

    record Delivery(String id, List<Parcel> early, Optional<Delivery> next) {}

    record Route(Label from, Label to) {}

    record Title(String text) {
        Title {
            if (text.length() > 1000) {
                throw new IllegalArgumentException("too long");
            }
        }
    }

    record Slug(String text) {
        Slug {
            if (!text.matches("([a-z]|-)*")) {
                throw new IllegalArgumentException("not a slug");
            }
        }
    }

    record Basket(List<Integer> counts) {
        Basket {
            if (counts.isEmpty()) {
                throw new IllegalArgumentException("empty");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {255, 4000, 65_535})
    void textThatIsCutShrinksToOneCharacterMore(int most) {
        for (String report : reports(onRead(STRING, text -> cut(text, most)), TypeToken.of(String.class))) {
            // The value is in quotes, and a long line keeps 1,200 characters.
            String shown =
                    most < 1200 ? "value:     \"[a-z]{" + (most + 1) + "}\"" : " " + (most + 3 - 1200) + " more ";
            assertTrue(report.matches("(?s).*" + shown + ".*"), report);
            assertTrue(report.length() < 6000, report);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 100, 1024})
    void listsThatAreCut(int most) {
        Pickler<List<Integer>> cut = element("n", INT).list().map(list -> first(list, most), list -> list);

        assertFinds(cut, new TypeToken<>() {}, most > 100 ? "[0, 0, 0, " : "[" + "0, ".repeat(most) + "0]\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 100})
    void setsAndMapsThatAreCut(int most) {
        Pickler<Set<String>> set =
                element("s", STRING).set().map(all -> all.stream().limit(most).collect(Collectors.toSet()), all -> all);
        Pickler<Map<Integer, Integer>> map = mapOf("e", attribute("k", INT), text(INT))
                .map(
                        all -> all.entrySet().stream()
                                .limit(most)
                                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                        all -> all);

        assertFinds(set, new TypeToken<>() {}, "[");
        assertFinds(map, new TypeToken<>() {}, "{");
    }

    @Test
    void bytesThatAreCutOrLoseLeadingZeros() {
        TypeToken<byte[]> type = TypeToken.of(byte[].class);

        assertFinds(onRead(BASE64, bytes -> Arrays.copyOf(bytes, Math.min(bytes.length, 8192))), type, "[0, 1, 2, ");
        assertFinds(
                onRead(BASE64, bytes -> bytes.length == 0 ? bytes : new BigInteger(bytes).toByteArray()), type, "[");
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "NULL", "none", "N/A", "-", "undefined", "0", "true"})
    void aWordThatStandsForNone(String word) {
        Codec<Optional<String>> codec =
                STRING.map(text -> Optional.of(text).filter(any -> !any.equals(word)), text -> text.orElse(word));

        assertFinds(attribute("a", codec), new TypeToken<>() {}, "Optional[\"" + word + "\"]\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "|", "@", "^", ", ", "::", "\t"})
    void itemsThatAreJoined(String separator) {
        // Each item ends with the separator, so that no list is lost merely for having an empty item.
        Codec<List<String>> joined = STRING.map(
                text -> {
                    List<String> items = List.of(text.split(Pattern.quote(separator), -1));
                    return items.subList(0, items.size() - 1);
                },
                items -> items.stream().map(item -> item + separator).collect(Collectors.joining()));

        assertFinds(element("a", joined), STRINGS, "[\"" + (separator.equals("\t") ? "\\t" : separator.charAt(0)));
    }

    @Test
    void textThatIsUnescapedOrNormalised() {
        TypeToken<String> type = TypeToken.of(String.class);

        assertFinds(onRead(STRING, text -> text.replace("%20", " ")), type, "\"%20\"\n");
        assertFinds(onRead(STRING, text -> text.replace("&lt;", "<")), type, "\"&lt;\"\n");
        assertFinds(onRead(STRING, text -> text.replaceAll("^0+(?=[0-9]+$)", "")), type, "\"0");
        assertFinds(onRead(STRING, text -> Normalizer.normalize(text, Normalizer.Form.NFC)), type, "\"");
    }

    @Test
    void numbersAndTimesThatStandForSomethingElse() {
        assertFinds(
                onRead(INT, number -> number == Integer.MIN_VALUE ? 0 : number),
                TypeToken.of(Integer.class),
                "-2147483648\n");
        assertFinds(
                onRead(LOCAL_DATE, date -> date.equals(LocalDate.EPOCH) ? LocalDate.MIN : date),
                TypeToken.of(LocalDate.class),
                "1970-01-01\n");
        assertFinds(
                onRead(ZONED_DATE_TIME, time -> time.toLocalDateTime().atZone(time.getZone())),
                TypeToken.of(ZonedDateTime.class),
                "2");
    }

    @Test
    void aListThatDropsRepeatedItems() {
        Pickler<List<Route>> routes = Deriver.standard().pickler(new TypeToken<List<Route>>() {});

        assertFinds(
                routes.map(list -> list.stream().distinct().toList(), list -> list), new TypeToken<>() {}, "[Route[");
    }

    @Test
    void aFaultDeepInsideAValue() {
        Pickler<Delivery> pickler = Deriver.standard()
                .withCodec(Label.class, STRING.map(text -> new Label(text.equals("None") ? "" : text), Label::text))
                .pickler(Delivery.class);

        assertFinds(
                pickler,
                TypeToken.of(Delivery.class),
                "Delivery[id=\"\", early=[Crate[labels={\"\"=Optional[Label[text=\"None\"]]}]], next=Optional.empty]\n");
    }

    @Test
    void aFaultInOneOfTwoUsesOfAType() {
        Codec<Label> whole = STRING.map(Label::new, Label::text);
        Codec<Label> cut = STRING.map(text -> new Label(cut(text, 2000)), Label::text);
        Pickler<Route> pickler = fields(
                Route::new,
                element("from", whole).from(Route::from),
                element("to", cut).from(Route::to));

        assertFinds(pickler, TypeToken.of(Route.class), "Route[from=Label[text=\"\"], to=Label[text=\"abc");
    }

    @Test
    void lengthsComeDownToWhatConstructorsTake() {
        Codec<Title> title = STRING.map(text -> new Title(cut(text, 500)), Title::text);
        Pickler<List<Basket>> baskets = Deriver.standard().pickler(new TypeToken<List<Basket>>() {});

        assertFinds(element("a", title), TypeToken.of(Title.class), "Title[text=\"abc");
        assertFinds(baskets.map(list -> first(list, 100), list -> list), new TypeToken<>() {}, "[Basket[");
    }

    @Test
    void aMappedOrFilteredGeneratorIsAimedToo() {
        Arbitrary<Label> labels =
                XmlArbitraries.text().filter(text -> !text.isBlank()).map(Label::new);
        Codec<Label> cut = STRING.map(text -> new Label(cut(text, 5000)), Label::text);

        assertThrows(AssertionError.class, () -> RoundTrip.assertRoundTrips(element("a", cut), labels));
        RoundTrip.assertRoundTrips(Deriver.standard().pickler(Label.class), labels);
    }

    @Test
    @Tag("slow")
    void rightPicklersPassWhateverTheirTypesAndLimitsRefuse() {
        XmlParser small = XmlParser.standard().withLimit(Limit.DOCUMENT_BYTES, 10_000);

        RoundTrip.assertRoundTrips(Delivery.class);
        RoundTrip.assertRoundTrips(Title.class);
        RoundTrip.assertRoundTrips(Slug.class);
        RoundTrip.assertRoundTrips(Deriver.standard().pickler(Route.class).withParser(small), Route.class);
    }

    private static <T> Pickler<T> onRead(Codec<T> codec, UnaryOperator<T> fault) {
        return element("a", codec.map(fault, value -> value));
    }

    private static String cut(String text, int most) {
        return text.substring(0, Math.min(text.length(), most));
    }

    private static <T> List<T> first(List<T> items, int most) {
        return items.subList(0, Math.min(items.size(), most));
    }

    private static <T> void assertFinds(Pickler<T> pickler, TypeToken<T> type, String startOfValue) {
        for (String report : reports(pickler, type)) {
            assertTrue(report.contains("value:     " + startOfValue), report);
        }
    }

    private static <T> List<String> reports(Pickler<T> pickler, TypeToken<T> type) {
        Arbitrary<T> values = ValueGenerator.standard().arbitrary(type);
        return IntStream.range(0, SEEDS)
                .mapToObj(seed -> assertThrows(
                                AssertionError.class,
                                () -> RoundTrip.of(pickler).withSeed(seed).check(values),
                                "seed " + seed)
                        .getMessage())
                .toList();
    }
}

package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.assertBindingError;
import static dev.brine.xml.generic.Checks.assertLayout;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.pickle.Either;
import dev.brine.xml.pickle.Pair;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Unit;
import dev.brine.xml.render.XmlRenderer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("SameNameButDifferent") // The original's example is a record named Test.
class ConstructorLayoutTest {
    private static final Pickler<String> STRING = compact(TypeToken.of(String.class));

    private static <T extends @Nullable Object> Pickler<T> compact(TypeToken<T> type) {
        return Deriver.constructorLayout().pickler(type).withRenderer(XmlRenderer.compact());
    }

    @Test
    void theOriginalsExampleIsWrittenByteForByte() {
        record Test(String str, Pair<Integer, Character> something) {}
        String xml = """
                <?xml version="1.0" encoding="UTF-8"?>
                <CONSTRUCTOR name="Test">
                  <ARG-1 selector="str">abc</ARG-1>
                  <ARG-2 selector="something">
                    <PAIR>
                      <FIRST>42</FIRST>
                      <SECOND>z</SECOND>
                    </PAIR>
                  </ARG-2>
                </CONSTRUCTOR>
                """;
        Pickler<Test> pickler = Deriver.constructorLayout().pickler(Test.class);
        Test value = new Test("abc", new Pair<>(42, 'z'));
        assertArrayEquals(xml.getBytes(UTF_8), pickler.toBytes(value));
        assertEquals(value, pickler.read(xml));
        assertEquals(value, pickler.read(xml.replace(" selector=\"str\"", "")));
        assertBindingError(() -> pickler.read(xml.replace("\"str\"", "\"other\"")), "selector", "other");
        assertBindingError(() -> pickler.read(xml.replace("\"Test\"", "\"Toast\"")), "Test", "Toast");
    }

    sealed interface Term {}

    record Nil() implements Term {}

    @XmlName("ignored")
    record Not(@XmlInline Term term) implements Term {}

    enum Truth implements Term {
        YES,
        MAYBE
    }

    enum Guess implements Term {
        MAYBE
    }

    @Test
    void casesAndConstantsAreConstructors() {
        Pickler<Term> term = compact(TypeToken.of(Term.class));
        assertLayout("<CONSTRUCTOR name='Not'><CONSTRUCTOR name='Nil'/></CONSTRUCTOR>", new Not(new Nil()), term);
        assertLayout("<CONSTRUCTOR name='YES'/>", Truth.YES, term);
        assertLayout("<CONSTRUCTOR name='Guess.MAYBE'/>", Guess.MAYBE, term);
        assertLayout("<CONSTRUCTOR name='MAYBE'/>", Guess.MAYBE, compact(TypeToken.of(Guess.class)));
    }

    @Test
    void containersHaveFixedNames() {
        assertLayout(
                "<LIST><ITEM><NOTHING/></ITEM><ITEM><JUST><TRUE/></JUST></ITEM></LIST>",
                Arrays.asList(null, true),
                compact(new TypeToken<List<@Nullable Boolean>>() {}));
        assertLayout(
                "<SET><ELEM><LEFT><UNIT/></LEFT></ELEM></SET>",
                Set.of(Either.left(Unit.INSTANCE)),
                compact(new TypeToken<Set<Either<Unit, String>>>() {}));
        assertLayout(
                "<TRIPLE><FIRST>1</FIRST><SECOND><FALSE/></SECOND><THIRD><JUST/></THIRD></TRIPLE>",
                new Triple<>(1, false, Optional.of("")),
                compact(new TypeToken<Triple<Integer, Boolean, Optional<String>>>() {}));
    }

    @Test
    void aMapWithIntKeysIsReadInBothForms() {
        Pickler<Map<Integer, String>> map = compact(new TypeToken<>() {});
        assertLayout("<MAP><ASSOC><KEY>-1</KEY><ELEM>a</ELEM></ASSOC></MAP>", Map.of(-1, "a"), map);
        assertEquals(Map.of(-1, "a"), map.read("<INTMAP><ELEM index='-1'>a</ELEM></INTMAP>"));
    }

    @Test
    void anArrayHasBoundsThatMustFit() {
        Pickler<byte[]> array = compact(TypeToken.of(byte[].class));
        assertEquals("<ARRAY lowerBound=\"0\" upperBound=\"0\"><ELEM>-7</ELEM></ARRAY>", array.toXml(new byte[] {-7}));
        assertEquals("<ARRAY lowerBound=\"0\" upperBound=\"-1\"/>", array.toXml(new byte[0]));
        String two = "<ELEM>1</ELEM><ELEM>2</ELEM></ARRAY>";
        assertArrayEquals(new byte[] {1, 2}, array.read("<ARRAY lowerBound='4' upperBound='5'>" + two));
        assertBindingError(() -> array.read("<ARRAY lowerBound='0' upperBound='2147483647'>" + two), "found 2");
    }

    @Test
    void aMisspeltItemIsNotSkipped() {
        assertBindingError(
                () -> compact(new TypeToken<List<Integer>>() {}).read("<LIST><ELEM>1</ELEM></LIST>"), "ITEM");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5",
                "-3.0",
                "0.1",
                "1.0e-2",
                "9.0e-2",
                "9999999.0",
                "1.0e7",
                "1.2345678e7",
                "100.0",
                "0.0",
                "-0.0",
                "Infinity",
                "-Infinity",
                "NaN",
                "5.0e-324",
                "1.7976931348623157e308",
                "0.30000000000000004",
                "9.999999999999999e22",
                "2.0e-3"
            })
    void doublesAreSpelledAsShowDoes(String shown) {
        assertLayout("<VALUE>" + shown + "</VALUE>", Double.valueOf(shown), compact(TypeToken.of(Double.class)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "1.0e-45", "3.4028235e38", "1.6777216e7", "-Infinity"})
    void floatsAreSpelledAsShowDoes(String shown) {
        assertLayout("<VALUE>" + shown + "</VALUE>", Float.valueOf(shown), compact(TypeToken.of(Float.class)));
    }

    @Property(seed = "1", tries = 300)
    void anyNumberRoundTrips(@ForAll long bits) {
        long mixed = bits * 0x9E3779B97F4A7C15L;
        Pickler<Pair<Double, Float>> pickler = compact(new TypeToken<>() {});
        Pair<Double, Float> pair = new Pair<>(Double.longBitsToDouble(mixed), Float.intBitsToFloat((int) mixed));
        assertEquals(pair, pickler.read(pickler.toXml(pair)));
    }

    @Test
    void stringsUseHaskellsEscapes() {
        assertLayout("<VALUE>\\\\\\a\\b\\v\\f\\NUL\\ESC\\DEL</VALUE>", "\\\007\b\013\f\0\033\177", STRING);
        assertLayout("<VALUE>a\\t\tb\\n\nc\\r&#13;</VALUE>", "a\tb\nc\r", STRING);
        assertLayout(
                "<VALUE>\\233\\&amp;1\\233a\\SO\\&amp;H\\SOH\\129417\\55358</VALUE>", "é1éa\016H\001🦉\uD83E", STRING);
        assertLayout("<VALUE>\\n</VALUE>", '\n', compact(TypeToken.of(Character.class)));
        assertLayout("<VALUE> </VALUE>", ' ', compact(TypeToken.of(Character.class)));
    }

    @Test
    void otherEscapesAreReadToo() {
        assertEquals("é\b\001 \"'\néx", STRING.read("<VALUE>\\xE9\\o10\\^A\\SP\\\"\\'\\LF\n\té\rx</VALUE>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\", "\\q", "\\x", "\\o8", "\\1114112", "\\99999999999999", "\\^", "\\^a", "\\NU"})
    void aBadEscapeIsALocatedError(String text) {
        assertBindingError(() -> STRING.read("<VALUE>" + text + "</VALUE>"), "1:1", "escape");
    }

    @Test
    void anyStringRoundTrips() {
        Pickler<List<String>> pickler = Deriver.constructorLayout().pickler(new TypeToken<List<String>>() {});
        StringBuilder everyChar = new StringBuilder();
        for (int c = 0; c <= Character.MAX_VALUE; c++) {
            everyChar.append((char) c).append('1').append((char) c).append('H');
        }
        List<String> strings = new ArrayList<>(List.of(everyChar.toString(), "", " ", "\n", " \r\n "));
        String tricky = "\\&H1xo^ \t\n\r\016é\uD83E\uDD89<]>SO";
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            StringBuilder string = new StringBuilder();
            random.ints(random.nextInt(8), 0, tricky.length()).forEach(at -> string.append(tricky.charAt(at)));
            strings.add(string.toString());
        }
        assertEquals(strings, pickler.read(pickler.toBytes(strings)));
    }
}

package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertContains;
import static dev.brine.xml.pickle.Checks.assertReadError;
import static dev.brine.xml.pickle.Checks.assertRefused;
import static dev.brine.xml.pickle.Checks.assertRoundTrip;
import static dev.brine.xml.pickle.Checks.assertWriteError;
import static dev.brine.xml.pickle.Codecs.ANY_URI;
import static dev.brine.xml.pickle.Codecs.BASE64;
import static dev.brine.xml.pickle.Codecs.BIG_DECIMAL;
import static dev.brine.xml.pickle.Codecs.BIG_INTEGER;
import static dev.brine.xml.pickle.Codecs.BYTE;
import static dev.brine.xml.pickle.Codecs.CHAR;
import static dev.brine.xml.pickle.Codecs.DOUBLE;
import static dev.brine.xml.pickle.Codecs.FLOAT;
import static dev.brine.xml.pickle.Codecs.HEX;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.LONG;
import static dev.brine.xml.pickle.Codecs.NON_EMPTY_STRING;
import static dev.brine.xml.pickle.Codecs.QNAME;
import static dev.brine.xml.pickle.Codecs.SHORT;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Codecs.TOKEN;
import static dev.brine.xml.pickle.Codecs.UUID_VALUE;
import static dev.brine.xml.pickle.Codecs.codec;
import static dev.brine.xml.pickle.Codecs.enumeration;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class CodecsTest {
    enum Size {
        SMALL,
        EXTRA_LARGE
    }

    static void assertRejects(Codec<?> codec, String... texts) {
        for (String text : texts) {
            XmlException error = assertThrows(XmlException.class, () -> codec.decode(text), text);
            assertEquals(XmlException.Kind.BINDING, error.kind(), text);
            assertContains(XmlException.quote(text), error.reason());
        }
    }

    static <T> void assertSpelled(String text, Codec<T> codec, T value) {
        assertEquals(text, codec.encode(value));
        assertEquals(value, codec.decode(text));
    }

    @Test
    void stringsKeepWhiteSpaceAndOtherTypesTrimIt() {
        assertSpelled(" a\n", STRING, " a\n");
        assertSpelled(" ", NON_EMPTY_STRING, " ");
        assertSpelled(" ", CHAR, ' ');
        assertEquals('x', CHAR.decode(" x "));
        assertEquals("a b", TOKEN.decode(" a\n\tb "));
        assertEquals(12, INT.decode("\r\n\t 12 "));
        assertRejects(INT, "\u00a012", "12\u2003");
        assertRejects(NON_EMPTY_STRING, "");
        assertRejects(CHAR, "", "ab", "🦉");
        assertThrows(XmlException.class, () -> NON_EMPTY_STRING.encode(""));
        assertThrows(XmlException.class, () -> TOKEN.encode("a  b"));
    }

    @Test
    void integersStayInRange() {
        assertSpelled("-128", BYTE, Byte.MIN_VALUE);
        assertSpelled("32767", SHORT, Short.MAX_VALUE);
        assertSpelled("-9223372036854775808", LONG, Long.MIN_VALUE);
        assertEquals(5L, LONG.decode("0".repeat(40) + "5"));
        assertRejects(BYTE, "128", "-129");
        assertRejects(INT, "", "-", "+-1", "1.0", "1e3", "1 2", "１２", "٣", "2147483648", "0x10", "1_000");
        assertRejects(LONG, "9223372036854775808", "18446744073709551621");
        assertRejects(BIG_INTEGER, "1.0", "１２", "");
    }

    @Test
    void floatingPointFollowsTheSchema() {
        assertSpelled("-INF", FLOAT, Float.NEGATIVE_INFINITY);
        assertSpelled("NaN", DOUBLE, Double.NaN);
        assertSpelled("-0.0", DOUBLE, -0.0);
        assertEquals(0.5, DOUBLE.decode(".5"));
        assertEquals(5.0, DOUBLE.decode("+5."));
        assertEquals(1200.0, DOUBLE.decode("12e+2"));
        assertRejects(DOUBLE, "", ".", "e5", "1e", "1d", "inf", "+NaN", "1e999");
        assertRejects(FLOAT, "1e39");
    }

    @Test
    void decimalsArePlainAndKeepTheirScale() {
        assertSpelled("1.50", BIG_DECIMAL, new BigDecimal("1.50"));
        assertEquals("1000", BIG_DECIMAL.encode(new BigDecimal("1E+3")));
        assertEquals(new BigDecimal("0.0015"), BIG_DECIMAL.decode("1.5e-3"));
        assertRejects(BIG_DECIMAL, "INF", "NaN", "1,5");
    }

    @Test
    void bigNumbersObeyTheParsersLimit() {
        var decimal = element("n", BIG_DECIMAL);
        for (String text : List.of("9".repeat(10_001), "1e10000", "1e-10000", "0e999999", "1e99999999999")) {
            XmlException error = assertThrows(XmlException.class, () -> decimal.read("<n>" + text + "</n>"));
            assertEquals(XmlException.Kind.LIMIT, error.kind());
            assertContains("Limit.NUMBER_DIGITS", error.reason());
            assertEquals("/n", error.path());
        }
        BigInteger large = BigInteger.TEN.pow(10_000);
        var integer = element("n", BIG_INTEGER);
        assertRoundTrip(integer, large.subtract(BigInteger.ONE));
        assertEquals(
                XmlException.Kind.LIMIT,
                assertThrows(XmlException.class, () -> integer.toXml(large)).kind());
        assertEquals(
                XmlException.Kind.LIMIT,
                assertThrows(XmlException.class, () -> decimal.toXml(new BigDecimal("1e2000000000")))
                        .kind());
        assertRoundTrip(integer.withParser(XmlParser.standard().withLimit(Limit.NUMBER_DIGITS, 10_001)), large);
    }

    @Test
    void binaryData() {
        byte[] bytes = {0, -1, 16, 127};
        assertEquals("AP8Qfw==", BASE64.encode(bytes));
        assertArrayEquals(bytes, BASE64.decode("\n AP8Q\r\n fw== "));
        assertEquals("00FF107F", HEX.encode(bytes));
        assertArrayEquals(bytes, HEX.decode(" 00ff107F "));
        assertArrayEquals(new byte[0], BASE64.decode(""));
        assertRejects(BASE64, "AP8Qfw", "AP8-", "====", "AA==AAAA");
        assertRejects(HEX, "F", "0G", "00 FF");
    }

    @Test
    void identifiers() {
        assertSpelled("00000000-0000-0001-0000-00000000000a", UUID_VALUE, new UUID(1, 10));
        assertRejects(UUID_VALUE, "1-1-1-1-1", "0000000+-0000-0001-0000-00000000000a");
        assertSpelled("../a?b#c", ANY_URI, URI.create("../a?b#c"));
        assertSpelled("/é", ANY_URI, URI.create("/é"));
        assertEquals(URI.create("http://example.com/my%20file.pdf"), ANY_URI.decode("http://example.com/my file.pdf"));
        assertEquals("/%7Bz%7D/%7Bx%7D.png", ANY_URI.decode("/{z}/{x}.png").toString());
        assertEquals(
                "family=A|B", ANY_URI.decode("//example.com/css?family=A|B").getQuery());
        assertEquals(
                "%C3%A9%20%3C%3E%22%5C%5E%60%C2%A0%41#%20a",
                ANY_URI.decode(" é \n\t<>\"\\^`\u00A0%41# a ").toString());
        assertEquals("[::1]", ANY_URI.decode("http://[::1]/a b").getHost());
        assertRejects(ANY_URI, "100%", "a b%zz", "a#b#c", "http://[::1/a b", "a b\uD800");
        assertSpelled("{urn:a}b", QNAME, Name.of("{urn:a}b"));
        assertRejects(QNAME, "", "a:b", "1a", "a b", ":a");
    }

    @Test
    void qualifiedNamesUseTheNamespacesInScope() {
        var names = element("{urn:d}r", element("q", QNAME.list()));
        assertEquals(
                List.of(Name.of("{urn:p}a"), Name.of("{urn:d}b"), Name.of("xml:lang")),
                names.read("<r xmlns='urn:d' xmlns:p='urn:p'><q>p:a b xml:lang</q></r>"));
        assertRoundTrip(names, List.of(Name.of("{urn:p}a"), Name.of("{urn:d}b"), Name.of("{urn:z}c")));
        assertRoundTrip(element("r", pair(element("first", INT), text(QNAME))), Pair.of(1, Name.of("{urn:p}late")));
        assertReadError(
                "1:1: /q: expected a qualified name, found \"p:a\": its prefix is not declared",
                element("q", QNAME),
                "<q>p:a</q>");
        assertFalse(element("q", QNAME).tryRead("<q>xmlns:a</q>").isSuccess());
    }

    @Test
    void enums() {
        assertSpelled("EXTRA_LARGE", enumeration(Size.class), Size.EXTRA_LARGE);
        assertSpelled("small", enumeration(Size.class, size -> size.name().toLowerCase(Locale.ROOT)), Size.SMALL);
        assertReadError(
                "1:1: /s: expected \"SMALL\" or \"EXTRA_LARGE\", found \"small\"",
                element("s", enumeration(Size.class)),
                "<s>small</s>");
        assertRefused("SMALL and EXTRA_LARGE are both spelled \"x\"", () -> enumeration(Size.class, size -> "x"));
        assertRefused("white space", () -> enumeration(Size.class, size -> " " + size));
    }

    @Test
    void spaceSeparatedLists() {
        assertSpelled("1 2", INT.list(), List.of(1, 2));
        assertEquals(List.of(), INT.list().decode(" \n"));
        var words = element("w", attribute("a", STRING.list()));
        assertWriteError("/w/@a", "cannot be empty or hold white space", words, List.of("a b"));
        assertWriteError("/w/@a", "cannot be empty or hold white space", words, List.of(""));
        assertWriteError("/w/@a", "cannot hold null", words, Arrays.asList("a", null));
        assertRefused("same separator", () -> INT.list().list());
    }

    @Test
    void functionsMakeCodecs() {
        Codec<Currency> currency = codec("a currency code", Currency::getInstance, Currency::getCurrencyCode);
        assertEquals(Currency.getInstance("NOK"), currency.decode(" NOK "));
        XmlException error =
                assertThrows(XmlException.class, () -> element("c", currency).read("<c>??</c>"));
        assertContains("1:1: /c: expected a currency code, found \"??\"", error.getMessage());
        assertInstanceOf(IllegalArgumentException.class, error.getCause());
        assertWriteError(
                "/c", "would be lost", element("c", codec("a word", word -> word, (String word) -> word)), " a");

        Codec<Integer> even = INT.tryMap("an even number", n -> Optional.of(n).filter(m -> m % 2 == 0), n -> n);
        assertSpelled("4", even, 4);
        assertReadError("1:1: /n: expected an even number, found \"3\"", element("n", even), "<n>3</n>");
        assertWriteError("/n", "expected an even number, found \"3\"", element("n", even), 3);
    }
}

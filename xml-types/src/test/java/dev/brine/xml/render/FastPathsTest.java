package dev.brine.xml.render;

import static dev.brine.xml.render.Writing.COMPACT;
import static dev.brine.xml.render.Writing.PRETTY;
import static dev.brine.xml.render.Writing.assertRefused;
import static dev.brine.xml.render.Writing.assertWrites;
import static dev.brine.xml.render.Writing.inRoot;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Each quick way of writing gives what the plain way gives. */
class FastPathsTest {
    private static final List<String> LEGAL = List.of(
            "&",
            "<",
            ">",
            "\"",
            "'",
            "\n",
            "\t",
            "\r",
            "=",
            "\u007F",
            "\u0080",
            "\u00A6",
            "\u00FF",
            "\u0100",
            "\u0126",
            "\u07FF",
            "\u0800",
            "\u263C",
            "\uD7FF",
            "\uE000",
            "\uFFFD",
            "\uD800\uDC00",
            "\uDBFF\uDFFF");
    private static final List<String> FORBIDDEN =
            List.of("\0", "\u0008", "\u000B", "\u001F", "\uD800", "\uDFFF", "\uFFFE", "\uFFFF");

    private static final List<String> URIS = List.of("", "urn:a", "urn:b", Namespace.XML);
    private static final List<String> PREFIXES = List.of("", "", "p", "q");

    private final Random random = new Random(7);

    @Test
    void everyCharIsEscapedAtEveryPlaceInAWord() {
        for (char c = 0; c < 0x140; c++) {
            for (int before = 0; before < 18; before++) {
                assertEscapes("x".repeat(before) + c + "y".repeat(60));
                assertEscapes("x".repeat(60 + before) + c);
                assertEscapes("x".repeat(before) + c + "y".repeat(before % 3));
            }
        }
    }

    @Test
    void charactersSurviveTheEndsOfChunksAndStretches() {
        for (String piece : LEGAL) {
            for (int near = -3; near <= 3; near++) {
                assertEscapes("x".repeat(1024 + near) + piece.repeat(3));
                assertEscapes("\u3042".repeat(128 + near) + piece.repeat(3) + "x".repeat(40));
                assertEscapes(piece.repeat(4096 + near));
            }
        }
    }

    @Test
    void textOfAnyLengthAndDensityIsEscaped() {
        for (int trial = 0; trial < 3000; trial++) {
            int length = 1 + random.nextInt(1 << random.nextInt(13));
            int gap = 1 << random.nextInt(10);
            boolean spoiled = random.nextInt(4) == 0;
            StringBuilder text = new StringBuilder();
            while (text.length() < length) {
                if (random.nextInt(gap) != 0) {
                    text.append((char) ('a' + random.nextInt(26)));
                } else {
                    text.append(pick(spoiled && random.nextInt(8) == 0 ? FORBIDDEN : LEGAL));
                }
            }
            assertEscapes(text.toString());
        }
    }

    @Test
    void numbersOfEveryLengthAreSpelledAsTheJdkDoes() {
        for (long power = 1; power > 0; power = power > Long.MAX_VALUE / 10 ? 0 : 10 * power) {
            for (long number : new long[] {power - 1, power, power + 1, 1 - power, -power}) {
                assertSpells(number);
            }
        }
        assertSpells(Long.MIN_VALUE);
        assertSpells(Long.MAX_VALUE);
        for (int i = 0; i < 10_000; i++) {
            assertSpells(10_001L * i);
            assertSpells(random.nextLong() >> random.nextInt(64));
        }
    }

    /** A declaration of the prefix xml changes nothing, but has its tag gathered. */
    @Test
    void aPlainTagIsSpelledAsAGatheredOne() {
        for (int trial = 0; trial < 4000; trial++) {
            long seed = random.nextLong();
            XmlRenderer renderer = pick(List.of(COMPACT, PRETTY, COMPACT.withPrefix("q", "urn:a")));
            assertEquals(
                    outcome(renderer, xml -> element(xml, new Random(seed), true)),
                    outcome(renderer, xml -> element(xml, new Random(seed), false)));
        }
    }

    @Test
    void namesOfEveryLengthFitAtTheEndOfTheBuffer() {
        for (int length = 1; length < 40; length++) {
            Name name = Name.of("n".repeat(length - 1) + "e");
            String value = "\u3042".repeat(48 - length % 3);
            String row = "<N N=\"V\"><N>V</N></N>".replace("N", name.local()).replace("V", value);
            assertWrites("<a>" + row.repeat(500) + "</a>", inRoot(xml -> {
                for (int i = 0; i < 500; i++) {
                    xml.startElement(name).attribute(name, value);
                    xml.textElement(name, value).endElement();
                }
            }));
        }
    }

    @Test
    void oneNameTakesThePrefixOfEachPlace() {
        Name name = Name.of("urn:a", "b");
        assertWrites(
                "<a><c xmlns:p=\"urn:a\"><p:b>1</p:b></c><c xmlns:q=\"urn:a\"><q:b>2</q:b></c></a>", inRoot(xml -> {
                    xml.startElement("c")
                            .namespace("p", "urn:a")
                            .textElement(name, 1)
                            .endElement();
                    xml.startElement("c")
                            .namespace("q", "urn:a")
                            .textElement(name, "2")
                            .endElement();
                }));
    }

    @Test
    void aRepeatedAttributeIsFoundAmongAnyNumber() {
        for (int count = 1; count < 70; count++) {
            int all = count;
            String repeated = "n" + random.nextInt(count);
            assertRefused("/a/@" + repeated, "given twice", inRoot(xml -> {
                for (int i = 0; i < all; i++) {
                    xml.attribute("n" + i, i);
                }
                xml.attribute(repeated, "again");
            }));
        }
    }

    private static void element(XmlWriter xml, Random choices, boolean gathered) {
        xml.startElement(name(choices));
        if (gathered) {
            xml.namespace("xml", Namespace.XML);
        }
        for (int i = choices.nextInt(4); i > 0; i--) {
            if (choices.nextInt(4) == 0) {
                xml.namespace(PREFIXES.get(choices.nextInt(4)), URIS.get(1 + choices.nextInt(2)));
            } else {
                xml.attribute(name(choices), "v" + i);
            }
        }
        for (int i = xml.depth() < 4 ? choices.nextInt(3) : 0; i > 0; i--) {
            if (choices.nextBoolean()) {
                element(xml, choices, gathered);
            } else if (gathered) {
                xml.startElement(name(choices))
                        .namespace("xml", Namespace.XML)
                        .text("t")
                        .endElement();
            } else {
                xml.textElement(name(choices), "t");
            }
        }
        xml.endElement();
    }

    private static Name name(Random choices) {
        String uri = URIS.get(choices.nextInt(4));
        String local = "n".repeat(1 + choices.nextInt(20));
        return Name.of(uri, local, uri.isEmpty() ? "" : PREFIXES.get(choices.nextInt(4)));
    }

    private static String outcome(XmlRenderer renderer, Consumer<XmlWriter> content) {
        try {
            return renderer.toXml(content);
        } catch (XmlException e) {
            return e.path() + ": " + e.reason();
        }
    }

    private static void assertSpells(long number) {
        assertWrites(
                "<a n=\"" + number + "\"><b>" + number + "</b>" + number + "</a>",
                inRoot(xml ->
                        xml.attribute("n", number).textElement("b", number).text(number)));
    }

    private static void assertEscapes(String text) {
        Consumer<XmlWriter> inValue = inRoot(xml -> xml.attribute("v", text));
        Consumer<XmlWriter> inText = inRoot(xml -> xml.text(text));
        XmlRenderer replacing = COMPACT.withReplacement('?');
        assertArrayEquals(("<a v=\"" + escaped(text, true) + "\"/>").getBytes(UTF_8), replacing.toBytes(inValue));
        assertArrayEquals(("<a>" + escaped(text, false) + "</a>").getBytes(UTF_8), replacing.toBytes(inText));
        text.codePoints().filter(FastPathsTest::isForbidden).findFirst().ifPresent(first -> {
            assertRefused("/a/@v", String.format(Locale.ROOT, "U+%04X", first), inValue);
            assertRefused("/a", String.format(Locale.ROOT, "U+%04X", first), inText);
        });
    }

    private static String escaped(String text, boolean inValue) {
        return text.codePoints().mapToObj(c -> escaped(c, inValue)).collect(Collectors.joining());
    }

    private static String escaped(int c, boolean inValue) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '\r' -> "&#13;";
            case '"' -> inValue ? "&quot;" : "\"";
            case '\t', '\n' -> inValue ? "&#" + c + ";" : Character.toString(c);
            default -> isForbidden(c) ? "?" : Character.toString(c);
        };
    }

    private static boolean isForbidden(int c) {
        return c < ' '
                ? c != '\t' && c != '\n' && c != '\r'
                : (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}

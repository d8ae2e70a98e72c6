package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.utf8;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlResult;
import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Utf8Runs;
import dev.brine.xml.parser.lex.Words;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** The fast lane must never pass what the grammar would refuse. A feed of single bytes never enters the lane. */
class FastLaneProperties {
    private static final XmlParser PARSER = XmlParser.standard();

    @Provide
    Arbitrary<String> documents() {
        Arbitrary<String> names = Arbitraries.of(
                "a",
                "ab",
                "p:a",
                "é",
                "eight888",
                "fifteen15151515",
                "sixteen161616161",
                "seventeen17171717",
                "n".repeat(40) + "1" + "n".repeat(9),
                "n".repeat(40) + "2" + "n".repeat(9),
                "m".repeat(64),
                "m".repeat(65));
        Arbitrary<String> text = Arbitraries.of(
                        "x",
                        "word word ",
                        "\n",
                        "\n\t\t",
                        "\n    ",
                        "\r\n",
                        "\r",
                        "é",
                        "€",
                        "한",
                        "（",
                        "🦉",
                        "&amp;",
                        "&quot;",
                        "&#65;",
                        "]",
                        "=\\$%'",
                        "plain ".repeat(30))
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
        Arbitrary<String> attributes = Arbitraries.maps(names, text)
                .ofMaxSize(3)
                .map(map -> map.entrySet().stream()
                        .map(entry -> " " + entry.getKey() + "=\"" + entry.getValue() + "\"")
                        .reduce("", String::concat));
        Arbitrary<String> content = Arbitraries.recursive(
                () -> text,
                inner -> Combinators.combine(names, attributes, inner, text)
                        .as((name, rest, inside, after) -> "<" + name + rest
                                + (inside.isEmpty() ? "/>" : ">" + inside + "</" + name + ">") + after)
                        .list()
                        .ofMaxSize(3)
                        .map(parts -> String.join("", parts)),
                1,
                2);
        return content.map(inside -> "<r xmlns:p='urn:p'>" + inside.repeat(2) + " ".repeat(100) + "</r>");
    }

    @Property(seed = "1", tries = 200)
    void agreesWithTheGrammarOnGoodInput(@ForAll("documents") String xml) {
        assertEquals("r", Ways.read(xml).root().name().local());
    }

    @Property(seed = "2", tries = 600)
    void agreesWithTheGrammarOnDamagedInput(
            @ForAll("documents") String xml, @ForAll @IntRange(max = 100_000) int place, @ForAll byte damage) {
        byte[] bytes = utf8(xml);
        bytes[place % (bytes.length - 100)] = damage;
        if (PARSER.tryParse(bytes) instanceof XmlResult.Success) {
            Ways.read(PARSER, bytes);
        } else {
            Ways.refuse(PARSER, bytes);
        }
    }

    @Example
    void wordTestsMarkEveryByteThatMatters() {
        for (int c = 0; c < 256; c++) {
            for (int at = 0; at < Words.SIZE; at++) {
                byte[] bytes = utf8("abcdefgh");
                bytes[at] = (byte) c;
                long word = Words.at(bytes, 0);
                boolean odd = c < ' ' || c >= 0x80;
                assertEquals(odd || "<&]=\\".indexOf(c) >= 0 ? at : 8, Words.first(Words.textStops(word)));
                assertEquals(odd || "<&'\"$%".indexOf(c) >= 0 ? at : 8, Words.first(Words.valueStops(word)));
                assertEquals(c < '-' || "/<=>?".indexOf(c) >= 0 ? at : 8, Words.first(Words.nameStops(word)));
            }
        }
    }

    @Example
    void runsOfUtf8PassOnlyAllowedCharacters() {
        CharsetDecoder decoder = UTF_8.newDecoder();
        byte[] bytes = new byte[48];
        for (int pair = 0x8000; pair <= 0xFFFF; pair++) {
            for (int third : List.of(0x41, 0x80, 0xBD, 0xBE, 0xC3)) {
                // The sequence starts at a different place in its word each time.
                int at = 2 + (pair + third) % Words.SIZE;
                Arrays.fill(bytes, (byte) 'a');
                ByteBuffer.wrap(bytes).put(utf8("é")).putShort(at, (short) pair).put(at + 2, (byte) third);
                assertAllowed(decoder, bytes, at, Utf8Runs.wide(bytes, at, 24));
            }
        }
    }

    private static void assertAllowed(CharsetDecoder decoder, byte[] bytes, int from, int to) {
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        assertTrue(decoder.reset()
                .decode(ByteBuffer.wrap(bytes, from, to - from), chars, true)
                .isUnderflow());
        assertTrue(chars.flip().codePoints().allMatch(c -> Chars.isChar(c) && c != '<' && c != '&'));
    }

    @Example
    void longTextHidesNoByte() {
        for (int c = 0; c < 256; c++) {
            byte[] xml = utf8("<a>" + "a line of text\n".repeat(60) + "</a>");
            xml[300 + c] = (byte) c;
            boolean allowed = c < 0x80 && Chars.isChar(c) && c != '<' && c != '&';
            assertEquals(allowed, PARSER.tryParse(xml) instanceof XmlResult.Success, "byte " + c);
        }
    }
}

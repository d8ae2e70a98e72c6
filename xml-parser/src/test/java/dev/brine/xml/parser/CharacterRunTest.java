package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.utf8;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlResult;
import dev.brine.xml.parser.lex.CharacterRun;
import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Spans;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A run must pass all that is usual and nothing that is bad. The JDK's decoder and the grammar are the judges. */
class CharacterRunTest {
    private static final XmlParser PARSER = XmlParser.standard();

    private record Kind(CharacterRun run, String opener, String closer) {
        boolean isSection() {
            return opener.contains("!");
        }

        boolean isValue() {
            return opener.contains("=");
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind(CharacterRun.TEXT, "<a>", "</a>"),
            new Kind(CharacterRun.IN_QUOTES, "<a a=\"", "\"/>"),
            new Kind(CharacterRun.IN_APOSTROPHES, "<a a='", "'/>"),
            new Kind(CharacterRun.CDATA, "<![CDATA[", "]]>"),
            new Kind(CharacterRun.COMMENT, "<!--", "-->"));

    /** Good in every kind of run. */
    private static final List<String> GOOD = List.of(
            "x",
            "some words ",
            "plain ".repeat(9),
            "\n",
            "\t",
            "\r\n",
            "\r",
            "é",
            "я",
            "क",
            "한",
            "漢字",
            "（",
            "🦉",
            " >",
            "]x",
            "]]x",
            "-x",
            "=\\$%#?",
            "&lt;",
            "&gt;",
            "&amp;",
            "&quot;",
            "&apos;",
            "&#xA;",
            "&#39;",
            "&#8212;",
            "&#x1F989;");

    /** Bad in some kind of run, or left to the grammar. Each character stands for a byte. */
    private static final List<String> DOUBTFUL = List.of(
            "<",
            ">",
            "&",
            "\"",
            "'",
            "]",
            "]]>",
            "-",
            "--",
            "\0",
            "\u000B",
            "\u001F",
            "&lt",
            "&l;",
            "&amp",
            "&apo;",
            "&quote;",
            "&#;",
            "&#x;",
            "&#0;",
            "&#xB;",
            "&#X41;",
            "&#6a;",
            "&#xD800;",
            "&#xFFFE;",
            "&#x110000;",
            "&#00000000065;",
            "&#4294967361;",
            "&x65;",
            "\u0080",
            "\u00C3",
            "\u00C0\u0080",
            "\u00E2\u0082",
            "\u00ED\u00A0\u0080",
            "\u00EF\u00BF\u00BD",
            "\u00EF\u00BF\u00BE",
            "\u00F0\u009F\u00A6");

    @Test
    void passesAllThatIsUsualAndSaysWhatItHolds() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            Kind kind = KINDS.get(i % KINDS.size());
            String text = good(random, random.nextInt(12));
            int length = utf8(text).length;
            byte[] bytes = Arrays.copyOf(utf8(text + kind.closer), length + 1 + CharacterRun.REACH);
            long passed = kind.run.pass(bytes, 0, length + 1);
            boolean escaped = text.contains("\r")
                    || (!kind.isSection() && text.contains("&"))
                    || (kind.isValue() && (text.contains("\n") || text.contains("\t")));
            assertEquals(length, CharacterRun.end(passed), text);
            assertEquals(
                    (length > text.length() ? Spans.WIDE : 0) | (escaped ? Spans.ESCAPED : 0),
                    CharacterRun.flags(passed),
                    text);
        }
    }

    @Test
    void stopsBetweenCharactersAndWithinItsReach() {
        Random random = new Random(2);
        for (int i = 0; i < 20_000; i++) {
            byte[] whole = utf8(good(random, 60));
            int safe = random.nextInt(whole.length - CharacterRun.REACH);
            byte[] bytes = Arrays.copyOf(whole, safe + CharacterRun.REACH);
            int end = CharacterRun.end(KINDS.get(i % KINDS.size()).run.pass(bytes, 0, safe));
            assertTrue(end > safe - 4 && end < safe + 8);
            assertFalse(bytes[end] < (byte) 0xC0);
        }
    }

    @Test
    void passesExactlyTheAllowedSequencesOfUtf8() {
        byte[] bytes = new byte[24 + CharacterRun.REACH];
        for (int pair = 0x8000; pair <= 0xFFFF; pair++) {
            for (int rest : List.of(0x4141, 0x8041, 0xBF41, 0x8080, 0xBFBF, 0x80C3, 0xC380)) {
                // The sequence starts at a different place in its word each time.
                int at = 2 + (pair + (pair >> 8) + rest) % 8;
                Arrays.fill(bytes, (byte) 'a');
                ByteBuffer.wrap(bytes).put(utf8("é")).putInt(at, pair << 16 | rest);
                // The JDK decodes bad bytes as U+FFFD.
                boolean good = new String(bytes, UTF_8)
                        .codePoints()
                        .allMatch(c -> Chars.isChar(c) && (c < 0xFFC0 || c > 0xFFFF));
                int end = CharacterRun.end(CharacterRun.CDATA.pass(bytes, 0, 24));
                assertEquals(good, end == 24);
                assertFalse(new String(bytes, 0, end, UTF_8).contains("\uFFFD"));
            }
        }
    }

    @Test
    void hidesNoAsciiByteInAnyPlace() {
        for (Kind kind : KINDS) {
            for (int c = 0; c < 0x80; c++) {
                boolean ends = !kind.isSection() && (c == '<' || c == '&' || c == kind.closer.charAt(0));
                for (int at = 0; at < 16; at++) {
                    String text = (at < 8 ? "" : "é") + "a".repeat(at) + (char) c + "a".repeat(60);
                    int end = CharacterRun.end(kind.run.pass(utf8(text), 0, 32));
                    assertEquals(ends || !Chars.isChar(c), end < 32, text);
                }
            }
        }
    }

    /** Near the end of the input only the grammar reads, so a short document gives its verdict on the same bytes. */
    @Test
    @Tag("slow")
    void longRunsGetTheVerdictOfShortOnes() {
        Random random = new Random(3);
        for (int i = 0; i < 4000; i++) {
            Kind kind = KINDS.get(i % KINDS.size());
            String doubtful = DOUBTFUL.get(random.nextInt(DOUBTFUL.size()));
            byte[] brief = document(kind, "x", doubtful, "x", 0);
            byte[] xml = document(
                    kind,
                    good(random, random.nextInt(14)) + "x",
                    doubtful,
                    "x" + good(random, random.nextInt(6)),
                    random.nextInt(160));
            boolean endsEarly = kind.closer.startsWith(doubtful) && !doubtful.matches("[]-]");
            if (PARSER.tryParse(xml) instanceof XmlResult.Success) {
                assertTrue(PARSER.tryParse(brief) instanceof XmlResult.Success, doubtful);
                Ways.read(PARSER, xml);
            } else {
                assertTrue(endsEarly || !(PARSER.tryParse(brief) instanceof XmlResult.Success), doubtful);
                Ways.refuse(PARSER, xml);
            }
        }
    }

    private static byte[] document(Kind kind, String before, String doubtful, String after, int padding) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(utf8("<r><a a=''/>" + kind.opener + before));
        out.writeBytes(doubtful.getBytes(ISO_8859_1));
        out.writeBytes(utf8(after + kind.closer + " ".repeat(padding) + "</r>"));
        return out.toByteArray();
    }

    private static String good(Random random, int parts) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < parts; i++) {
            text.append(GOOD.get(random.nextInt(GOOD.size())));
        }
        return text.toString();
    }
}

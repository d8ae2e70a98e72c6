package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.parser.lex.Spans;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The decoders that go by words must give what replacing one thing after another gives. */
class DecodingTest {
    private static final Pattern REFERENCE = Pattern.compile("&(#x|#|)(\\w+);");
    private static final List<String> PLAIN = List.of("x", " ", "word, ", "%'", "\u007F", ";#");
    private static final List<String> UNUSUAL = List.of(
            ("\n|\t|\r|\r\n|&lt;|&gt;|&amp;|&apos;|&quot;|&#9;|&#13;|&#xA;|&#xe9;|&#255;|&#256;|&#x20aC;|&#0000000000065;"
                            + "|&#x1F989;|&#xD83E;&#xDD89;|\u0080|é|ÿ|Ā|ж|слово|\u07FF|\u0800|€|日本語|हिन्दीभाषा|\uFFFD|🦉|\uDBFF\uDFFF")
                    .split("\\|"));

    @Test
    void everyPairOfUnitsAtEveryPlace() {
        Random random = new Random(1);
        for (String first : UNUSUAL) {
            for (String second : UNUSUAL) {
                for (int before : List.of(0, 1, 2, 3, 4, 5, 6, 7, 200 + random.nextInt(8))) {
                    check("a".repeat(before) + first + second + "z".repeat(random.nextInt(3)), random);
                }
            }
        }
    }

    @Test
    void spansOfEveryDensity() {
        Random random = new Random(2);
        for (int i = 0; i < 4000; i++) {
            check(span(random, 1 << random.nextInt(10)), random);
        }
    }

    @Test
    void aSpanTooLongToBorrowFor() {
        check(("a".repeat(400) + "&lt;€").repeat(3000), new Random(3));
    }

    @Test
    @Tag("slow")
    void moreThreadsThanDecoders() throws Exception {
        List<Callable<Object>> tasks = new ArrayList<>();
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            tasks.add(Executors.callable(() -> {
                for (int i = 0; i < 10; i++) {
                    check(span(random, 1000), random);
                }
            }));
        }
        ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
        try {
            for (Future<Object> result : threads.invokeAll(tasks)) {
                result.get();
            }
        } finally {
            threads.shutdown();
        }
    }

    private static String span(Random random, int most) {
        int first = random.nextInt(UNUSUAL.size());
        List<String> unusual = UNUSUAL.subList(first, first + 1 + random.nextInt(UNUSUAL.size() - first));
        int rarity = 1 << random.nextInt(8);
        StringBuilder span = new StringBuilder();
        for (int i = random.nextInt(most + 1); i > 0; i--) {
            List<String> parts = random.nextInt(rarity) == 0 ? unusual : PLAIN;
            span.append(parts.get(random.nextInt(parts.size())));
        }
        return span.toString();
    }

    /** What follows the span must not matter: the end of the array, or more of the same, as after a piece of text. */
    private static void check(String span, Random random) {
        String before = "\r".repeat(random.nextInt(8));
        String after = UNUSUAL.get(random.nextInt(UNUSUAL.size())).repeat(random.nextInt(9));
        byte[] bytes = utf8(before + span + after);
        int from = before.length();
        int to = from + utf8(span).length;
        int flags = Spans.WIDE | Spans.ESCAPED;
        for (boolean raw : List.of(true, false)) {
            String lines = raw ? span.replace("\r\n", "\n").replace('\r', '\n') : span;
            String spaces = lines.replace('\r', ' ').replace('\n', ' ').replace('\t', ' ');
            assertEquals(lines, Spans.section(bytes, from, to, raw));
            assertEquals(unescaped(lines), Spans.text(bytes, from, to, raw));
            assertEquals(unescaped(lines), Spans.text(bytes, from, to, flags, raw));
            assertEquals(unescaped(lines), Spans.text(bytes, from, to, flags, raw, new char[random.nextInt(64)]));
            assertEquals(lines, Spans.section(bytes, from, to, flags, raw));
            assertEquals(unescaped(spaces), Spans.value(bytes, from, to, flags, raw));
        }
    }

    private static String unescaped(String text) {
        return REFERENCE
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1).isEmpty()
                                ? predefined(found.group(2))
                                : Character.toString(Integer.parseInt(
                                        found.group(2), found.group(1).equals("#") ? 10 : 16))));
    }

    private static String predefined(String name) {
        return String.valueOf(
                "<>&'\"".charAt(List.of("lt", "gt", "amp", "apos", "quot").indexOf(name)));
    }
}

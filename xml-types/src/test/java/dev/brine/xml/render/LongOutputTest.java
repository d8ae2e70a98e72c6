package dev.brine.xml.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Long output passes through arrays that are used again, of which nothing may show in a result. */
class LongOutputTest {
    private static String text(int seed, int length) {
        return String.valueOf((char) ('a' + seed % 26)).repeat(length);
    }

    private static byte[] written(Consumer<XmlWriter> content) {
        return XmlRenderer.compact().toBytes(content);
    }

    @Test
    void resultsOfEveryLengthStayAsTheyWere() {
        IntStream.range(0, 4).parallel().forEach(seed -> {
            Random random = new Random(seed);
            List<String> expected = new ArrayList<>();
            List<byte[]> results = new ArrayList<>();
            for (int i = 0; i < 60; i++) {
                String text = text(i, 1 + random.nextInt(1 << (13 + random.nextInt(6))));
                expected.add("<a>" + text + "</a>");
                results.add(written(out -> out.textElement("a", text)));
            }
            assertEquals(
                    expected,
                    results.stream().map(bytes -> new String(bytes, UTF_8)).toList());
        });
    }

    @Test
    void aDocumentMayBeWrittenWhileAnotherIs() {
        for (int i = 0; i < 4; i++) {
            String outer = text(i, 100_000);
            String inner = text(i + 1, 70_000);
            byte[] bytes = written(out -> {
                out.startElement("a").text(outer);
                assertEquals(
                        "<b>" + inner + "</b>", new String(written(other -> other.textElement("b", inner)), UTF_8));
                out.endElement();
            });
            assertEquals("<a>" + outer + "</a>", new String(bytes, UTF_8));
        }
    }
}

package dev.brine.xml.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.XmlException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads 64 MB of text in a JVM of its own, whose heap is half that. */
class SmallHeapTest {
    private static final int BLOCKS = 1024;
    private static final int BLOCK_BYTES = 64 * 1024;

    @Test
    void longTextStreamsAndIsRefusedWhole() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-Xmx32m", "-cp", System.getProperty("java.class.path"), SmallHeapTest.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        assertEquals(0, process.waitFor());
        int length = BLOCKS * BLOCK_BYTES;
        assertEquals(List.of(length + " characters, then 1:" + (length + 4), "LIMIT"), lines);
    }

    public static void main(String[] args) {
        try (XmlReader reader = XmlParser.standard().reader(document())) {
            long characters = 0;
            reader.next();
            while (reader.next() == EventType.TEXT) {
                characters += reader.text().length();
            }
            System.out.println(characters + " characters, then " + reader.location());
        }
        try {
            XmlParser.standard().parse(document());
        } catch (XmlException e) {
            System.out.println(e.kind());
        }
    }

    private static InputStream document() {
        List<byte[]> blocks = Collections.nCopies(BLOCKS, Ways.utf8("t".repeat(BLOCK_BYTES)));
        return new SequenceInputStream(
                Collections.enumeration(Stream.of(List.of(Ways.utf8("<a>")), blocks, List.of(Ways.utf8("</a>")))
                        .flatMap(List::stream)
                        .map(ByteArrayInputStream::new)
                        .toList()));
    }
}

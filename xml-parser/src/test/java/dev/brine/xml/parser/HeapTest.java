package dev.brine.xml.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.XmlException;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Reads input at the edge of memory, each time in a JVM of its own. */
class HeapTest {
    private static final XmlParser PARSER = XmlParser.standard();
    private static final int BLOCKS = 1024;
    private static final int BLOCK_BYTES = 64 * 1024;

    /** The longest array that HotSpot makes. */
    private static final int LONGEST = Integer.MAX_VALUE - 2;

    private static final String TAIL = "&lt;<b c='&amp;'/>&gt;</a>";

    @Test
    @Tag("slow")
    void textOfTwiceTheHeapStreamsAndIsRefusedWhole() throws Exception {
        int length = BLOCKS * BLOCK_BYTES;
        assertEquals(
                List.of(
                        "LIMIT: the document does not fit in the heap; stream it with reader, events or elements,"
                                + " or refuse it earlier with Limit.DOCUMENT_BYTES",
                        length + " characters, then 1:" + (length + 4),
                        "events end at 1:" + (length + 4),
                        "0 elements",
                        "120000 roots",
                        "LIMIT: the document takes more than 1000 bytes, the most that is parsed whole"
                                + " (Limit.DOCUMENT_BYTES); stream it with reader, events or elements"),
                run("-Xmx32m", SmallHeap.class));
    }

    @Test
    @Tag("slow")
    void theLongestArrayStreams() throws Exception {
        assertEquals(List.of("<", "&", ">", "ends at " + LONGEST, "LIMIT"), run("-Xmx2400m", LongestArray.class));
    }

    private static List<String> run(String heap, Class<?> main) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(java, heap, "-XX:+UseG1GC", "-cp", classPath, main.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        assertEquals(0, process.waitFor());
        return lines;
    }

    static final class SmallHeap {
        public static void main(String[] args) {
            printRefusal(PARSER);
            try (XmlReader reader = PARSER.reader(document())) {
                long characters = 0;
                reader.next();
                while (reader.next() == EventType.TEXT) {
                    characters += reader.text().length();
                }
                System.out.println(characters + " characters, then " + reader.location());
            }
            System.out.println("events end at "
                    + PARSER.events(document())
                            .reduce((first, last) -> last)
                            .orElseThrow()
                            .annotation());
            System.out.println(PARSER.elements(document(), "r").count() + " elements");
            System.out.println(
                    PARSER.withMultipleRoots(true).elements(run(), name -> true).count() + " roots");
            printRefusal(PARSER.withLimit(Limit.DOCUMENT_BYTES, 1000));
        }

        private static void printRefusal(XmlParser parser) {
            try {
                parser.parse(document());
            } catch (XmlException e) {
                System.out.println(e.kind() + ": " + e.reason());
            }
        }
    }

    static final class LongestArray {
        public static void main(String[] args) {
            byte[] xml = new byte[LONGEST];
            Arrays.fill(xml, (byte) 't');
            System.arraycopy(Ways.utf8("<a>"), 0, xml, 0, 3);
            System.arraycopy(Ways.utf8("<b c=''/>" + TAIL), 0, xml, LONGEST - TAIL.length() - 9, TAIL.length() + 9);
            try (XmlReader reader = PARSER.reader(xml)) {
                for (EventType type; (type = reader.next()) != EventType.END_DOCUMENT; ) {
                    if (type != EventType.END_ELEMENT && reader.location().offset() >= LONGEST - TAIL.length()) {
                        System.out.println(type == EventType.TEXT ? reader.text() : reader.attributeValue(0));
                    }
                }
                System.out.println("ends at " + reader.location().offset());
            }
            try {
                PARSER.parse(xml);
            } catch (XmlException e) {
                System.out.println(e.kind());
            }
        }
    }

    /** Returns empty roots that all differ in name, every other one with a DTD. */
    private static InputStream run() {
        return new SequenceInputStream(Collections.enumeration(new AbstractList<InputStream>() {
            @Override
            public int size() {
                return 60_000;
            }

            @Override
            public InputStream get(int n) {
                return new ByteArrayInputStream(
                        Ways.utf8("<!DOCTYPE d [<!ATTLIST d" + n + " a CDATA ''>]><d" + n + "/><e" + n + "/>"));
            }
        }));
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

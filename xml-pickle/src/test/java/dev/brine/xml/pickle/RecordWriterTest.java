package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertRefused;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.pair;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException;
import dev.brine.xml.render.XmlRenderer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordWriterTest {
    private static final Pickler<Integer> ROW = element("r", INT);

    private static String written(RecordWriter<Integer> writer, Integer... rows) {
        StringWriter out = new StringWriter();
        writer.writeAll(List.of(rows), out);
        return out.toString();
    }

    @Test
    void everySourceGoesToEveryTarget(@TempDir Path folder) throws IOException {
        RecordWriter<Integer> writer = ROW.under("a");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StringWriter text = new StringWriter();
        writer.writeAll(List.of(1), bytes);
        writer.writeAll(Stream.of(2, 3), bytes);
        writer.writeAll(Stream.of(4), text);
        writer.writeAll(List.of(), text);
        writer.writeAll(Stream.of(5), folder.resolve("5.xml"));
        writer.writeAll(List.of(6), folder.resolve("6.xml"));
        assertEquals("<a><r>1</r></a><a><r>2</r><r>3</r></a>", bytes.toString(UTF_8));
        assertEquals("<a><r>4</r></a><a/>", text.toString());
        assertEquals("<a><r>5</r></a>", Files.readString(folder.resolve("5.xml")));
        assertEquals("<a><r>6</r></a>", Files.readString(folder.resolve("6.xml")));
    }

    @Test
    void aParallelStreamKeepsItsOrder() {
        StringWriter out = new StringWriter();
        ROW.under("a").writeAll(IntStream.range(0, 20_000).boxed().parallel(), out);
        assertEquals(
                IntStream.range(0, 20_000).boxed().toList(),
                ROW.readAll(out.toString()).toList());
    }

    @Test
    void aPlainNameTakesTheNamespaceOfWhatItHolds() {
        assertEquals(
                "<b xmlns=\"u\"><a><r>1</r></a></b>",
                written(ROW.inNamespace("u").under("a").under("b"), 1));
        assertEquals(
                "<p:a xmlns:p=\"u\"><p:r>1</p:r></p:a>",
                written(ROW.inNamespace("u", "p").under("a"), 1));
        assertEquals("<a><r xmlns=\"u\">1</r></a>", written(ROW.inNamespace("u").under("{}a"), 1));
        assertEquals("<a xmlns=\"v\"><r xmlns=\"\">1</r></a>", written(ROW.under("{v}a"), 1));
    }

    @Test
    void aParentGivesAHeaderThatReadsBack() {
        Pickler<Pair<String, String>> group = element("g", pair(attribute("k", STRING), element("id", STRING)));
        Pair<String, String> header = Pair.of("<", "&");
        String xml = written(
                ROW.withRenderer(XmlRenderer.pretty())
                        .under(group.toElement(header))
                        .under("a"),
                1,
                2);
        assertEquals("""
                <a>
                  <g k="&lt;">
                    <id>&amp;</id>
                    <r>1</r>
                    <r>2</r>
                  </g>
                </a>
                """, xml.substring(xml.indexOf("<a>")));
        assertEquals(
                List.of(Pair.of(header, 1), Pair.of(header, 2)),
                ROW.within(group).readAll(xml).toList());
    }

    @Test
    void aFailureLeavesTheFileAsItWas(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.xml"), "<a><r>1</r><r>x</r></a>");
        XmlException unread = assertThrows(XmlException.class, () -> {
            try (Stream<Integer> rows = ROW.readAll(file)) {
                ROW.under("b").writeAll(rows, file);
            }
        });
        assertEquals("/a/r[2]", unread.path());
        XmlException unwritten =
                assertThrows(XmlException.class, () -> ROW.under("b").writeAll(Stream.of(1, null), file));
        assertEquals("/b/r[2]", unwritten.path());
        assertEquals("<a><r>1</r><r>x</r></a>", Files.readString(file));
    }

    @Test
    void aRecordIsOneElement() {
        assertRefused("exactly one element", () -> ROW.list().under("a"));
    }
}

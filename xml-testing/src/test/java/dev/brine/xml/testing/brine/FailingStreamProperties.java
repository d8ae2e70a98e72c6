package dev.brine.xml.testing.brine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Element;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.Xml;
import dev.brine.xml.parser.EventType;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlReader;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.render.XmlRenderer;
import dev.brine.xml.testing.ValueGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;

class FailingStreamProperties {
    private static final XmlParser PARSER = XmlParser.standard();
    private static final XmlRenderer RENDERER = XmlRenderer.compact();
    private static final Pickler<Order> PICKLER = Deriver.standard().pickler(Order.class);
    private static final Order SMALL = new Order(7, Optional.empty(), List.of(new Order.Item("é", "🦉&")), Map.of());

    private static final List<Consumer<Path>> FILE_READS = List.of(
            PARSER::parse,
            PARSER::tryParse,
            PARSER::parsePartial,
            path -> drain(PARSER.reader(path)),
            path -> drain(PARSER.events(path)),
            path -> drain(PARSER.elements(path, "{urn:shop}item")),
            PICKLER::read,
            path -> drain(PICKLER.readAll(path)),
            path -> Xml.fromXml(path, Order.class));

    private static final List<Consumer<InputStream>> STREAM_READS = List.of(
            PARSER::parse,
            PARSER::tryParse,
            in -> PARSER.parse(new InputStreamReader(in, UTF_8)),
            in -> drain(PARSER.reader(in)),
            in -> drain(PARSER.reader(new InputStreamReader(in, UTF_8))),
            in -> drain(PARSER.events(in)),
            PICKLER::read,
            in -> drain(PICKLER.readAll(in)));

    private static final List<BiConsumer<Order, Path>> FILE_WRITES =
            List.of(PICKLER::write, Xml::write, (order, path) -> RENDERER.write(tree(order), path));

    private static final List<BiConsumer<Order, OutputStream>> STREAM_WRITES = List.of(
            PICKLER::write,
            (order, out) -> PICKLER.write(order, new OutputStreamWriter(out, UTF_8)),
            (order, out) -> RENDERER.write(tree(order), out));

    private final Path folder;
    private final Path file;

    FailingStreamProperties() throws IOException {
        folder = Files.createTempDirectory("brine");
        file = folder.resolve("order.xml");
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        Files.deleteIfExists(file);
        Files.delete(folder);
    }

    @Example
    void everyByteOfASmallDocumentCanFail() throws IOException {
        for (int at = 0; at < shortestForm(SMALL); at++) {
            failReading(SMALL, at);
            failWriting(SMALL, at);
        }
    }

    @Property(seed = "1")
    void aFailedReadIsReportedAndClosesOnlyWhatBrineOpened(
            @ForAll("orders") Order order, @ForAll @IntRange(min = 0, max = 1000) int thousandths) throws IOException {
        failReading(order, PICKLER.toBytes(order).length * (long) thousandths / 1001);
    }

    @Property(seed = "2")
    void aFailedWriteIsReportedAndLeavesTheOldFile(
            @ForAll("orders") Order order, @ForAll @IntRange(min = 0, max = 1000) int thousandths) throws IOException {
        failWriting(order, shortestForm(order) * (long) thousandths / 1001);
    }

    /** One order in sixteen is longer than a buffer, so that the fault also comes after a refill or a flush. */
    @Provide
    Arbitrary<Order> orders() {
        List<Order.Line> many = Collections.nCopies(300, new Order.Item("code", "a long note ".repeat(25)));
        return ValueGenerator.standard()
                .arbitrary(Order.class)
                .map(order -> order.id() % 16 == 5 ? new Order(order.id(), order.due(), many, order.extras()) : order);
    }

    private void failReading(Order order, long at) throws IOException {
        Files.write(file, PICKLER.toBytes(order));
        for (Consumer<Path> read : FILE_READS) {
            FailingDisk disk = new FailingDisk(at);
            assertFails(disk, 0, () -> read.accept(disk.path(file)));
        }
        for (Consumer<InputStream> read : STREAM_READS) {
            FailingDisk disk = new FailingDisk(at);
            try (InputStream in = Channels.newInputStream(Files.newByteChannel(disk.path(file)))) {
                assertFails(disk, 1, () -> read.accept(in));
            }
        }
    }

    private void failWriting(Order order, long at) throws IOException {
        for (BiConsumer<Order, OutputStream> write : STREAM_WRITES) {
            FailingDisk disk = new FailingDisk(at);
            try (OutputStream out = Files.newOutputStream(disk.path(file))) {
                assertFails(disk, 1, () -> write.accept(order, out));
            }
        }
        Files.writeString(file, "<old/>");
        for (BiConsumer<Order, Path> write : FILE_WRITES) {
            FailingDisk disk = new FailingDisk(at);
            assertFails(disk, 0, () -> write.accept(order, disk.path(file)));
            assertEquals("<old/>", Files.readString(file));
            try (Stream<Path> left = Files.list(folder)) {
                assertEquals(List.of(file), left.toList());
            }
        }
    }

    private static void assertFails(FailingDisk disk, int callersFiles, Executable action) {
        assertSame(
                disk.fault(), assertThrows(UncheckedIOException.class, action).getCause());
        assertEquals(callersFiles, disk.openFiles(), "files still open");
    }

    private static int shortestForm(Order order) {
        return Math.min(PICKLER.toBytes(order).length, RENDERER.toBytes(tree(order)).length);
    }

    private static Element tree(Order order) {
        return PICKLER.toElement(order);
    }

    private static void drain(XmlReader reader) {
        try (reader) {
            while (reader.next() != EventType.END_DOCUMENT) {
                assertTrue(reader.location().line() >= 1);
            }
        }
    }

    private static void drain(Stream<?> items) {
        try (items) {
            items.forEach(Assertions::assertNotNull);
        }
    }
}

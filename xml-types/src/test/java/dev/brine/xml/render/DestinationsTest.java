package dev.brine.xml.render;

import static dev.brine.xml.render.Writing.COMPACT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Element;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DestinationsTest {
    private static final Element ROOT = Element.of("a");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-2022-JP"})
    void aStreamIsFlushedAndLeftOpen(String charsetName) {
        Charset charset = Charset.forName(charsetName);
        Element large = Element.of("a", Text.of("日本x".repeat(20_000)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        COMPACT.withCharset(charset).write(large, new BufferedOutputStream(bytes) {
            @Override
            public void close() {
                throw new AssertionError("closed");
            }
        });
        assertEquals(COMPACT.withCharset(charset).toXml(large), bytes.toString(charset));
    }

    @Test
    void aFailedStreamStopsTheWriter() {
        IOException fault = new IOException("disk full");
        XmlWriter xml = COMPACT.writer(new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw fault;
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                throw fault;
            }
        });
        xml.startElement("a");
        assertSame(
                fault,
                assertThrows(UncheckedIOException.class, () -> xml.text("x".repeat(100_000)))
                        .getCause());
        assertThrows(XmlException.class, xml::endElement);
    }

    @Test
    void aFailureLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xml"), "old");
        Element bad = Element.of("a", Text.of("x".repeat(100_000) + "\0"));
        assertThrows(XmlException.class, () -> COMPACT.write(bad, file));
        assertThrows(XmlException.class, () -> COMPACT.write(bad, folder.resolve("new.xml")));
        assertThrows(
                NumberFormatException.class,
                () -> COMPACT.write(xml -> xml.startElement("a").text(Long.parseLong(xml.path())), file));
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void aMissingFolderIsReportedByTheFilesOwnName() {
        Path file = folder.resolve("absent/a.xml");
        UncheckedIOException error = assertThrows(UncheckedIOException.class, () -> COMPACT.write(ROOT, file));
        assertEquals(file + ": its folder does not exist", error.getCause().getMessage());
        assertThrows(UncheckedIOException.class, () -> COMPACT.write(ROOT, folder));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void permissionsAndLinksAreKept() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xml"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.xml"), file.getFileName());
        COMPACT.write(ROOT, link);
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("<a/>", Files.readString(file));
        assertEquals("rwxrw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDanglingLinkGetsItsFileWithTheUsualPermissions() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.xml"), Path.of("new.xml"));
        COMPACT.write(ROOT, link);
        assertFalse(Files.isSymbolicLink(folder.resolve("new.xml")));
        assertEquals("<a/>", Files.readString(folder.resolve("new.xml")));
        assertEquals(
                Files.getPosixFilePermissions(Files.createFile(folder.resolve("usual"))),
                Files.getPosixFilePermissions(link));
    }

    @Test
    void otherFileSystemsWork() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            Path entry = Files.writeString(zip.getPath("a.xml"), "old");
            COMPACT.write(ROOT, entry);
            assertEquals("<a/>", Files.readString(entry));
        }
    }
}

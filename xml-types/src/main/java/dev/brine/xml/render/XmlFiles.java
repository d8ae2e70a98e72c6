package dev.brine.xml.render;

import dev.brine.xml.output.AtomicFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;

/** Saves XML that is already in bytes. */
public final class XmlFiles {
    private XmlFiles() {}

    /**
     * Writes the bytes as they are, and atomically, as an {@link XmlRenderer} does: on any failure the old file is
     * intact, and its permissions and any symbolic link to it are kept.
     *
     * @throws UncheckedIOException if the file cannot be written
     */
    public static void write(byte[] xml, Path file) {
        Objects.requireNonNull(xml, "xml");
        try {
            AtomicFile.write(file, out -> send(xml, out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void send(byte[] xml, OutputStream out) {
        try {
            out.write(xml);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

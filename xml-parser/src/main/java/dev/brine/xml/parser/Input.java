package dev.brine.xml.parser;

import dev.brine.xml.Location;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.input.Source;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.lex.ArraySizes;
import dev.brine.xml.parser.lex.Settings;
import dev.brine.xml.parser.scan.Origin;
import dev.brine.xml.parser.scan.WholeScanner;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Any of the things that a parser takes, ready to be read. {@code opened} is a file that the parser must close. */
record Input(Source source, Origin origin, @Nullable Closeable opened) {
    /** Reads to the end, or until there are more than {@code most} bytes. */
    @SuppressWarnings("try") // The resource is there only to be closed.
    Window readAll(int most) {
        try (Closeable file = opened) {
            return source.readAll(most);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (OutOfMemoryError e) {
            if (source.isInUsersCode()) {
                throw e;
            }
            throw beyondHeap(origin, e);
        }
    }

    /** Most heaps end before the limit does. What failed is one large array, so the JVM is none the worse. */
    private static XmlException beyondHeap(Origin origin, OutOfMemoryError cause) {
        String reason = "the document does not fit in the heap; stream it with reader, events or elements,"
                + " or refuse it earlier with Limit.DOCUMENT_BYTES";
        return XmlException.of(XmlException.Kind.LIMIT, reason, origin.name(), Location.of(1, 1, 0, 0), "", cause);
    }

    /** Opens inputs for one parser and one way of reading, which gives up beyond {@code most} bytes in memory. */
    record Opener(Settings settings, Origin origin, int most) {
        Input open(byte[] xml) {
            return new Input(Source.of(xml, settings, most), origin, null);
        }

        /** An array too long to be scanned in place is streamed like any other input. */
        Input stream(byte[] xml) {
            return xml.length > ArraySizes.HIGHEST_LIMIT ? open(new ByteArrayInputStream(xml)) : open(xml);
        }

        Input open(String xml) {
            return new Input(Source.of(xml, most), origin, null);
        }

        Input open(InputStream in) {
            return new Input(Source.of(Objects.requireNonNull(in, "in"), settings, most), origin, null);
        }

        Input open(Reader in) {
            return new Input(Source.of(Objects.requireNonNull(in, "in"), most), origin, null);
        }

        Input open(Path file) {
            try {
                InputStream in = Files.newInputStream(file);
                return new Input(Source.of(in, settings, most), originOf(file), in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** Reads a regular file at once, into an array of the right size. */
        Input read(Path file) {
            try {
                if (!Files.isRegularFile(file)) {
                    return open(file);
                } else if (Files.size(file) > most) {
                    throw WholeScanner.tooLong(settings, originOf(file));
                }
                return new Input(Source.of(Files.readAllBytes(file), settings, most), originOf(file), null);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (OutOfMemoryError e) {
                throw beyondHeap(originOf(file), e);
            }
        }

        private Origin originOf(Path file) {
            return new Origin(
                    Objects.requireNonNullElse(origin.name(), file.toString()),
                    origin.base() != null || settings.external() == null ? origin.base() : file.toUri());
        }
    }
}

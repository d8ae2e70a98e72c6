package dev.brine.xml.parser;

import dev.brine.xml.Location;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.input.Source;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.lex.ArraySizes;
import dev.brine.xml.parser.lex.ParserOptions;
import dev.brine.xml.parser.scan.WholeScanner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Any of the things that a parser takes, ready to be read, with the options that apply to it. */
record Input(Source source, ParserOptions options) {
    /** Reads to the end, or until there is more than a document may have. */
    Window readAll() {
        try (source) {
            return source.readAll(options.limits.documentBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (OutOfMemoryError e) {
            if (source.isInUsersCode()) {
                throw e;
            }
            throw beyondHeap(options, e);
        }
    }

    /** The heap is often smaller than the limit. Only one large array has failed, so it is safe to carry on. */
    private static XmlException beyondHeap(ParserOptions options, OutOfMemoryError cause) {
        String reason = "the document does not fit in the heap; stream it with reader, events or elements,"
                + " or refuse it earlier with Limit.DOCUMENT_BYTES";
        return XmlException.of(XmlException.Kind.LIMIT, reason, options.sourceName, Location.of(1, 1, 0, 0), "", cause);
    }

    /** Opens inputs for one parser and one way of reading, which gives up beyond {@code most} bytes in memory. */
    record Opener(ParserOptions options, int most) {
        Input open(byte[] xml) {
            return new Input(Source.of(xml, options, most), options);
        }

        /** An array too long to be scanned in place is streamed like any other input. */
        Input stream(byte[] xml) {
            return xml.length > ArraySizes.HIGHEST_LIMIT ? open(new ByteArrayInputStream(xml)) : open(xml);
        }

        Input open(String xml) {
            return new Input(Source.of(xml, most), options);
        }

        Input open(InputStream in) {
            return new Input(Source.of(Objects.requireNonNull(in, "in"), options, most), options);
        }

        Input open(Reader in) {
            return new Input(Source.of(Objects.requireNonNull(in, "in"), most), options);
        }

        Input open(Path file) {
            ParserOptions ofFile = optionsFor(file);
            try {
                return new Input(Source.of(file, options, most), ofFile);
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
                    throw WholeScanner.tooLong(optionsFor(file));
                }
                return new Input(Source.of(Files.readAllBytes(file), options, most), optionsFor(file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (OutOfMemoryError e) {
                throw beyondHeap(optionsFor(file), e);
            }
        }

        /** A file is its own name and base, unless the user has given others. */
        ParserOptions optionsFor(Path file) {
            ParserOptions copy = options.copy();
            if (copy.sourceName == null) {
                copy.sourceName = file.toString();
            }
            if (copy.base == null && copy.external != null) {
                copy.base = file.toUri();
            }
            return copy;
        }
    }
}

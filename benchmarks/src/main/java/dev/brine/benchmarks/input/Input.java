package dev.brine.benchmarks.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A document that contestants work on. */
public enum Input {
    GIO("Gio"),
    FREEDESKTOP("freedesktop"),
    GL("gl"),
    ISO("iso"),
    KANJIDIC("kanjidic2"),
    LONG_TEXT("long-text"),
    MESSAGE("message");

    /** The system property that names the folder of fetched files. */
    public static final String FOLDER_PROPERTY = "brine.data";

    /** The real files, over which means are taken. */
    public static final List<Input> FILES = List.of(GIO, FREEDESKTOP, GL, ISO, KANJIDIC);

    /** Everything but the message. */
    public static final List<Input> LARGE = List.of(GIO, FREEDESKTOP, GL, ISO, KANJIDIC, LONG_TEXT);

    private final String label;

    Input(String label) {
        this.label = label;
    }

    /** The name in tables and on the command line. */
    public String label() {
        return label;
    }

    /** Loads or generates the document. */
    public byte[] load() {
        try {
            return switch (this) {
                case GIO -> fetched("Gio-2.0.gir");
                case FREEDESKTOP -> fetched("freedesktop.org.xml");
                case GL -> fetched("gl.xml");
                case ISO -> fetched("iso_639-3.xml");
                case KANJIDIC -> withoutDoctype(fetched("kanjidic2.xml"));
                case LONG_TEXT -> LongText.generate();
                case MESSAGE -> resource("order.xml");
            };
        } catch (IOException e) {
            throw new UncheckedIOException("cannot load " + label + "; benchmarks/fetch gets the files", e);
        }
    }

    private static byte[] fetched(String file) throws IOException {
        return Files.readAllBytes(Path.of(System.getProperty(FOLDER_PROPERTY, "benchmarks/data"), file));
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Input.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }

    /** Aalto refuses kanjidic2's DOCTYPE, so nobody gets it. It declares no entities and no defaults. */
    private static byte[] withoutDoctype(byte[] document) {
        String text = new String(document, UTF_8);
        int start = text.indexOf("<!DOCTYPE");
        int end = text.indexOf("\n]>", start) + "\n]>".length();
        return (text.substring(0, start) + text.substring(end)).getBytes(UTF_8);
    }
}

package dev.brine.benchmarks.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** A document that contestants work on. docs/performance.md describes each. */
public enum Input {
    GIO("Gio"),
    FREEDESKTOP("freedesktop"),
    GL("gl"),
    ISO("iso"),
    KANJIDIC("kanjidic2"),
    JAPANESE("ja"),
    FONT("font"),
    WALLPAPER("wallpaper"),
    NES("nes"),
    SSG("ssg"),
    MAP("map"),
    WIKI("wiki"),
    FORUM("forum"),
    PODCAST("podcast"),
    CHINESE("chinese"),
    ARTICLE("article"),
    MESSAGE("message"),
    CASCADE("cascade"),
    LOCATIONS("locations"),
    LIBVIRT("libvirt");

    /** Files that Brine is not tuned on, to show whether its speed carries over. */
    public static final List<Input> HELD_OUT = List.of(CASCADE, LOCATIONS, LIBVIRT);

    /** The files over which the parsers' means are taken. */
    public static final List<Input> FILES = Arrays.stream(values())
            .filter(input -> input != MESSAGE && !HELD_OUT.contains(input))
            .toList();

    /** The files that have a model. */
    public static final List<Input> BOUND = List.of(FREEDESKTOP, ISO, KANJIDIC, MAP, WIKI, FORUM);

    /** Jackson on Aalto cannot write freedesktop's xml:lang: it binds another prefix to the XML namespace. */
    public static final List<Input> WRITTEN = List.of(ISO, KANJIDIC, MAP, WIKI, FORUM);

    /** The files that are also parsed as a String and as UTF-16. */
    public static final List<Input> AS_UTF_16 = List.of(GL, JAPANESE, WIKI);

    /** The files that are also parsed as ISO-8859-1, which holds nearly all their characters. */
    public static final List<Input> AS_LATIN_1 = List.of(GL, ISO, WIKI);

    private static final Map<Input, byte[]> LOADED = new ConcurrentHashMap<>();

    private final String label;

    Input(String label) {
        this.label = label;
    }

    /** Some files, and the message after them. */
    public static List<Input> withMessage(List<Input> files) {
        return Arrays.stream(values())
                .filter(input -> input == MESSAGE || files.contains(input))
                .toList();
    }

    /** The name in tables and on the command line. */
    public String label() {
        return label;
    }

    /** The document in UTF-8. All callers share the array, so none may change it. */
    public byte[] load() {
        return LOADED.computeIfAbsent(this, input -> {
            try {
                return input.read();
            } catch (IOException e) {
                throw new UncheckedIOException("cannot load " + label + "; benchmarks/fetch --all gets the files", e);
            }
        });
    }

    private byte[] read() throws IOException {
        return switch (this) {
            case GIO -> DataFolder.fetched("Gio-2.0.gir");
            case FREEDESKTOP -> DataFolder.fetched("freedesktop.org.xml");
            case GL -> DataFolder.fetched("gl.xml");
            case ISO -> DataFolder.fetched("iso_639-3.xml");
            // Aalto refuses this DOCTYPE, which declares no entities and no defaults.
            case KANJIDIC -> Doctype.cut(DataFolder.fetched("kanjidic2.xml"));
            case JAPANESE -> Doctype.cut(DataFolder.fetched("more/ja.xml"));
            case FONT -> Doctype.cut(DataFolder.fetched("more/fontawesome-webfont.svg"));
            case WALLPAPER -> Doctype.cut(DataFolder.fetched("more/homeworld.svg"));
            case NES -> Doctype.cut(DataFolder.fetched("more/nes.xml"));
            case SSG -> DataFolder.fetched("more/ssg-debian11-ds.xml");
            case MAP -> DataFolder.fetched("more/spreewaldring.osm");
            case WIKI -> DataFolder.made(label, () -> WikiDump.of(Handbook.englishWithSomeFrench()));
            case FORUM -> DataFolder.made(label, () -> ForumDump.of(Handbook.english()));
            case PODCAST -> DataFolder.made(label, () -> PodcastFeed.of(Handbook.english()));
            case CHINESE -> DataFolder.made(label, () -> BlogFeed.of(Handbook.chinese()));
            case ARTICLE -> DataFolder.made(label, () -> JournalArticle.of(Handbook.englishWithSomeFrench()));
            case MESSAGE -> resource("order.xml");
            case CASCADE -> DataFolder.fetched("more/haarcascade.xml");
            case LOCATIONS -> Doctype.cut(DataFolder.fetched("more/Locations.xml"));
            case LIBVIRT -> DataFolder.fetched("more/libvirt-api.xml");
        };
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Input.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }
}

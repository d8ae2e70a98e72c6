package dev.brine.benchmarks.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The folder of fetched files, which also keeps the files that are made from them. */
final class DataFolder {
    /** Raise the number when a made file changes, so that no run uses an old copy. */
    private static final String MADE = "made-1";

    @FunctionalInterface
    interface Maker {
        String make() throws IOException;
    }

    private DataFolder() {}

    static Path resolve(String path) {
        return Path.of(System.getProperty("brine.data", "benchmarks/data"), path);
    }

    static byte[] fetched(String path) throws IOException {
        return Files.readAllBytes(resolve(path));
    }

    /** Makes the file unless an earlier run did. */
    static byte[] made(String name, Maker maker) throws IOException {
        Path file = resolve(MADE).resolve(name + ".xml");
        if (!Files.exists(file)) {
            String document = maker.make();
            // The move keeps a run that is cut short from leaving half a file.
            Path draft = Files.createTempFile(Files.createDirectories(resolve(MADE)), name, ".draft");
            Files.move(Files.writeString(draft, document), file, StandardCopyOption.ATOMIC_MOVE);
        }
        return Files.readAllBytes(file);
    }
}

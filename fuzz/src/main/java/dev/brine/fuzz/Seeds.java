package dev.brine.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The inputs that each target starts from, found from the module's folder. */
final class Seeds {
    private Seeds() {}

    static List<Path> of(String target) {
        try (Stream<Path> files = Files.list(Path.of("seeds", target))) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The name of a parser or DTD seed starts with its verdict, "accept" or "reject". */
    static boolean isWellFormed(Path seed) {
        return String.valueOf(seed.getFileName()).startsWith("accept-");
    }
}

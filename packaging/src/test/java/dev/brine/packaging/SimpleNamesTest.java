package dev.brine.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** One name has one meaning. Class files count too, as a Kotlin file can hold classes that it is not named for. */
class SimpleNamesTest {
    /** Leaves out nested classes, package-info and module-info. */
    private static final Pattern TOP_LEVEL = Pattern.compile("(\\w+)[.](java|kt|class)");

    @Test
    void noTwoClassesOrFilesShareASimpleName() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Published module : Published.all()) {
            files.addAll(filesBelow(module.classes()));
            for (String language : List.of("java", "kotlin")) {
                files.addAll(filesBelow(module.folder().resolve("src/main").resolve(language)));
            }
        }
        assertFalse(files.isEmpty(), "no files were found");
        assertEquals(Map.of(), packagesBySharedName(files));
    }

    @Test
    void aNameInTwoPackagesIsFound() {
        List<Path> files = Stream.of(
                        "a/Part.java",
                        "a/Part.class",
                        "b/Part.kt",
                        "a/Whole.java",
                        "a/Whole.class",
                        "b/Part$Whole.class",
                        "a/package-info.java",
                        "b/package-info.java")
                .map(Path::of)
                .toList();
        assertEquals(Map.of("Part", Set.of("a", "b")), packagesBySharedName(files));
    }

    private static Map<String, Set<String>> packagesBySharedName(List<Path> files) {
        Map<String, Set<String>> packages = new TreeMap<>();
        for (Path file : files) {
            Matcher name = TOP_LEVEL.matcher(file.getFileName().toString());
            if (name.matches()) {
                packages.computeIfAbsent(name.group(1), unused -> new TreeSet<>())
                        .add(String.valueOf(file.getParent()));
            }
        }
        packages.values().removeIf(holders -> holders.size() == 1);
        return packages;
    }

    private static List<Path> filesBelow(Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile).map(root::relativize).toList();
        }
    }
}

package dev.brine.examples.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each Java or Kotlin block of the manual stands in a samples test, so the build compiles and runs it. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Map<String, List<String>> SAMPLES = Map.of(
            "java",
            List.of(
                    "src/test/java/dev/brine/examples/manual",
                    "invoice/src/test/java/dev/brine/examples/invoice",
                    "../integrations/xml-spark/src/test/java/dev/brine/xml/spark"),
            "kotlin",
            List.of("kotlin/src/test/kotlin/dev/brine/examples/manual"));
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(java|kotlin) *$(.*?)^ *```");

    @Test
    void everyBlockStandsInASamplesTest() throws IOException {
        List<Path> pages = new ArrayList<>(files(ROOT.resolve("docs"), ".md"));
        pages.addAll(files(ROOT, ".md"));
        int blocks = 0;
        List<String> missing = new ArrayList<>();
        for (Path page : pages) {
            String text = Files.readString(page);
            for (Matcher block = BLOCK.matcher(text); block.find(); blocks++) {
                if (!standsInAny(block.group(2), samples(block.group(1)))) {
                    long line = text.substring(0, block.end(1)).lines().count();
                    missing.add(ROOT.relativize(page) + ":" + line);
                }
            }
        }
        assertTrue(blocks > 0, "no blocks were found");
        assertEquals(List.of(), missing, "blocks that stand in no samples test");
    }

    @Test
    void aBlockMayDifferOnlyInIndentationBlankLinesAndImports() {
        List<String> tests = List.of("""
                record Jar(int size) {}

                void sample() {
                    Jar jar = new Jar(1);
                    assertEquals(1, jar.size());
                    use(jar);
                }
                """);
        assertTrue(standsInAny("import a.B;\n\nrecord Jar(int size) {}\n\nJar jar = new Jar(1);\n", tests));
        assertFalse(standsInAny("Jar jar = new Jar(2);", tests));
        assertFalse(standsInAny("Jar jar = new Jar(1);\nuse(jar);", tests));
        assertFalse(standsInAny("use(jar);\n\nopen(jar);", tests));
    }

    /** The paragraphs of a block may stand apart in one file, since a type is declared outside the test's method. */
    private static boolean standsInAny(String block, List<String> tests) {
        List<List<String>> paragraphs = Pattern.compile("\\R\\s*\\R")
                .splitAsStream(block)
                .map(ManualTest::code)
                .toList();
        return tests.stream()
                .map(ManualTest::code)
                .anyMatch(test ->
                        paragraphs.stream().allMatch(paragraph -> Collections.indexOfSubList(test, paragraph) >= 0));
    }

    private static List<String> code(String text) {
        return text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("import "))
                .toList();
    }

    private static List<String> samples(String language) throws IOException {
        List<String> texts = new ArrayList<>();
        for (String folder : SAMPLES.get(language)) {
            for (Path file : files(Path.of(folder), "SamplesTest.")) {
                texts.add(Files.readString(file));
            }
        }
        return texts;
    }

    private static List<Path> files(Path folder, String partOfName) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().contains(partOfName))
                    .sorted()
                    .toList();
        }
    }
}

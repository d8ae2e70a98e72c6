package dev.brine.examples.pom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PomUpdateTest {
    private static final String POM = """
            <project xmlns='http://maven.apache.org/POM/4.1.0'>
              <properties><b.version>2.0-rc9</b.version></properties>
              <dependencies>
                <dependency><artifactId>a</artifactId><scope>test</scope>
                  <version>1.9</version> <!-- pinned -->
                </dependency>
                <dependency><artifactId>b</artifactId><version>${b.version}</version></dependency>
              </dependencies>
            </project>
            """;

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final PrintStream out = new PrintStream(printed, true, UTF_8);

    @TempDir
    Path folder;

    private List<String> lastLines(int count) {
        List<String> lines = printed.toString(UTF_8).lines().toList();
        return lines.subList(lines.size() - count, lines.size());
    }

    @Test
    void theDemoPrintsTheOneLineThatChanges() throws IOException {
        Path pom = Files.writeString(folder.resolve("pom.xml"), POM);
        assertEquals(0, PomDemo.run(List.of(pom.toString()), out, out));
        assertEquals(
                List.of(
                        "@@ line 5",
                        "-      <version>1.9</version> <!-- pinned -->",
                        "+      <version>1.10</version> <!-- pinned -->"),
                lastLines(3));

        assertEquals(0, PomDemo.run(List.of(pom.toString(), "b", "3"), out, out));
        assertEquals(List.of("+  <properties><b.version>3</b.version></properties>"), lastLines(1));

        assertEquals(1, PomDemo.run(List.of(pom.toString(), "c", "3"), out, out));
        assertEquals(List.of("No dependency called c states a version."), lastLines(1));
        assertEquals(POM, Files.readString(pom));
    }

    @Test
    void theSurveyCountsEachVerdict() throws IOException {
        Files.writeString(folder.resolve("good.pom"), POM);
        Files.writeString(folder.resolve("bare.pom"), "<project/>");
        Files.writeString(folder.resolve("cut.pom"), "<project>");
        assertEquals(0, UpdateSurvey.run(List.of(folder.toString()), out));

        Files.writeString(folder.resolve("odd.pom"), "<project><version>1</version><version>2</version></project>");
        assertEquals(1, UpdateSurvey.run(List.of(folder.toString()), out));
        assertEquals(
                List.of("1 changed in one line, 1 unchanged with no version to raise, 1 failed, 1 not well-formed"),
                lastLines(1));
    }
}

package dev.brine.examples.pom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Name;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PomDemoTest {
    private static final String POM = """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <name>Caf&eacute;</name>
              <artifactId>app</artifactId>
              <dependencies>
                <dependency>
                  <groupId>g</groupId>
                  <artifactId>a</artifactId>
                  <scope>test</scope>
                  <optional>true</optional>
                </dependency>
              </dependencies>
            </project>
            """;

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final PrintStream out = new PrintStream(printed, true, UTF_8);

    @TempDir
    Path folder;

    private String save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private List<String> lines() {
        return printed.toString(UTF_8).lines().toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "http://maven.apache.org/POM/4.0.0", "http://maven.apache.org/POM/4.1.0"})
    void printsDependenciesAndKeepsTheRest(String namespace) throws IOException {
        String pom = save("pom.xml", POM.replace("http://maven.apache.org/POM/4.0.0", namespace));
        Path copy = folder.resolve("copy.xml");
        assertEquals(0, PomDemo.run(List.of(pom, copy.toString()), out, out));
        assertEquals(List.of("Dependencies: 1", "  g:a (test)"), lines());

        ElementView root = XmlParser.standard().parse(copy).root();
        assertEquals(
                "Café", root.child(Name.of(namespace, "name")).orElseThrow().text());
        assertEquals(
                List.of(
                        "artifactId",
                        "dependencies",
                        "dependency",
                        "groupId",
                        "artifactId",
                        "scope",
                        "optional",
                        "name"),
                root.descendants().map(element -> element.name().local()).toList());
        assertTrue(root.descendants()
                .allMatch(element -> element.name().namespace().equals(namespace)));
    }

    @Test
    void readsThisProjectsOwnPom() {
        assertEquals(0, PomDemo.run(List.of("pom.xml"), out, out));
        assertTrue(lines().contains("  dev.brine:xml-generic"), lines().toString());
    }

    @Test
    void aBadFileGivesOneLocatedMessage() throws IOException {
        String pom = save("pom.xml", POM.replace("<scope>test", "<groupId>again</groupId><scope>test"));
        assertEquals(1, PomDemo.run(List.of(pom), out, out));
        assertEquals(1, lines().size());
        assertTrue(
                lines().get(0).contains("pom.xml:8:7: /project/dependencies/dependency/groupId[2]: "), lines().get(0));
    }

    @Test
    void aMissingFileIsNamed() {
        assertEquals(1, PomDemo.run(List.of(folder.resolve("none.xml").toString()), out, out));
        assertEquals(1, lines().size());
        assertTrue(lines().get(0).contains("none.xml"), lines().get(0));
    }

    @Test
    void theSurveyCountsEachVerdict() throws IOException {
        save("good.pom", POM);
        save("cut.pom", "<project>");
        assertEquals(0, PomSurvey.run(List.of(folder.toString()), out));
        assertEquals("1 read back equal, 0 failed, 1 not well-formed", lines().get(1));

        save("odd.pom", POM.replace("<scope>", "<scope why='no place to keep this'>"));
        assertEquals(1, PomSurvey.run(List.of(folder.toString()), out));
        assertEquals("1 read back equal, 1 failed, 1 not well-formed", lines().get(lines().size() - 1));
    }
}

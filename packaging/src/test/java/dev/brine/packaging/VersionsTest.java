package dev.brine.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VersionsTest {
    /** Otherwise the others would quietly build against an earlier release of the module. */
    @ParameterizedTest
    @MethodSource("dev.brine.packaging.Published#all")
    void theParentRequiresTheVersionThatIsBuilt(Published module) {
        assertEquals(
                at(pomIn(module.folder()), "version").text(),
                at(pomIn(Published.ROOT), "properties", module + ".version").text());
    }

    @Test
    void theBomListsEveryPublishedModule() throws IOException {
        List<String> listed =
                at(pomIn(Published.ROOT.resolve("xml-bom")), "dependencyManagement", "dependencies").children().stream()
                        .map(dependency -> at(dependency, "artifactId").text() + " "
                                + at(dependency, "version").text())
                        .sorted()
                        .toList();
        assertEquals(
                Published.all().stream()
                        .map(module -> module + " ${" + module + ".version}")
                        .toList(),
                listed);
    }

    private static ElementView pomIn(Path folder) {
        return XmlParser.standard().parse(folder.resolve("pom.xml")).root();
    }

    private static ElementView at(ElementView start, String... names) {
        ElementView element = start;
        for (String name : names) {
            element = element.child("{http://maven.apache.org/POM/4.0.0}" + name)
                    .orElseThrow(() -> new AssertionError("the POM has no " + String.join("/", names)));
        }
        return element;
    }
}

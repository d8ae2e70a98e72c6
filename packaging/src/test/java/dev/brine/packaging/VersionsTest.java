package dev.brine.packaging;

import static dev.brine.packaging.Pom.at;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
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
                module.version(),
                at(Pom.in(Published.ROOT), "properties", module + ".version").text());
    }

    @ParameterizedTest
    @MethodSource("dev.brine.packaging.Published#all")
    void aModuleIsNamedForItsFolder(Published module) {
        assertEquals(module.name(), at(Pom.in(module.folder()), "artifactId").text());
    }

    @Test
    void theBomListsEveryPublishedModule() throws IOException {
        List<String> listed =
                at(Pom.in(Published.ROOT.resolve("xml-bom")), "dependencyManagement", "dependencies")
                        .children()
                        .stream()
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
}

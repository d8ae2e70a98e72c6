package dev.brine.packaging;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlParser;
import java.nio.file.Path;
import java.util.Optional;

/** Reads the project's POMs. */
final class Pom {
    private static final String NAMESPACE = "{http://maven.apache.org/POM/4.0.0}";

    private Pom() {}

    static ElementView in(Path folder) {
        return XmlParser.standard().parse(folder.resolve("pom.xml")).root();
    }

    static ElementView at(ElementView start, String... names) {
        ElementView element = start;
        for (String name : names) {
            element = element.child(NAMESPACE + name)
                    .orElseThrow(() -> new AssertionError("the POM has no " + String.join("/", names)));
        }
        return element;
    }

    static Optional<ElementView> anywhere(ElementView start, String name) {
        return start.descendants()
                .filter(each -> each.name().local().equals(name))
                .findFirst();
    }
}

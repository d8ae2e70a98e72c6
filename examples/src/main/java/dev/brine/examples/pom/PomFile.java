package dev.brine.examples.pom;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.render.XmlRenderer;
import java.nio.file.Path;

/** A project, with the pickler that writes it back in the namespace it came in. */
record PomFile(Project project, Pickler<Project> pickler) {
    /** Maven itself takes HTML entities and white space before the declaration, so published POMs have them. */
    static final XmlParser PARSER = XmlParser.lenient();

    static PomFile read(Path file) {
        return read(PARSER.parse(file));
    }

    // Old POMs have no namespace and newer ones have one for each model version, so the root decides.
    static PomFile read(DocumentView document) {
        Pickler<Project> pickler = Deriver.standard()
                .pickler(Project.class)
                .inNamespace(document.root().name().namespace())
                .strict() // What no rest can keep, such as an attribute of <version>, is refused rather than lost.
                .withRenderer(XmlRenderer.pretty().withDeclaration(true));
        return new PomFile(pickler.read(document), pickler);
    }

    byte[] toBytes() {
        return pickler.toBytes(project);
    }

    void write(Path file) {
        pickler.write(project, file);
    }
}

package dev.brine.xml.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.brine.xml.Element;
import dev.brine.xml.XmlException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the W3C XML Conformance Test Suite whole, pulled, and pushed a byte at a time. See docs/parsing.md. */
class ConformanceTest {
    @TestFactory
    Stream<DynamicTest> suite() throws IOException {
        String property = System.getProperty("xmlconf", "");
        if (property.isEmpty()) {
            String why = "Skipping the W3C conformance suite: no folder was given with -Dxmlconf=FOLDER.";
            System.out.println(why);
            return Stream.of(dynamicTest("suite", () -> abort(why)));
        }
        Path folder = Path.of(property);
        assertTrue(Files.isDirectory(folder), folder + " is not a folder");
        List<SuiteCase> cases = SuiteCase.in(folder);
        assertFalse(cases.isEmpty(), folder + " lists no cases");
        return cases.stream().map(test -> dynamicTest(test.id(), () -> check(test, folder)));
    }

    private static void check(SuiteCase test, Path folder) throws IOException {
        XmlParser plain = XmlParser.standard()
                .withSourceName(test.id())
                .withNamespaces(test.namespaces())
                .withXmlnsAttributes(true);
        XmlParser reading = plain.withExternalEntities(ExternalEntities.under(folder))
                .withBaseUri(test.input().toUri());
        check(test, test.external() ? reading : plain);
    }

    private static void check(SuiteCase test, XmlParser parser) throws IOException {
        byte[] xml = Files.readAllBytes(test.input());
        if (!test.wellFormed()) {
            XmlException error = Ways.refuse(parser, xml);
            assertEquals(XmlException.Kind.SYNTAX, error.kind());
            assertEquals(null, error.getCause(), "refused for a reason other than its syntax");
            return;
        }
        Element root = Ways.read(parser, xml).root();
        if (test.canonical().isPresent()) {
            String expected = rootOf(Files.readString(test.canonical().get()));
            assertEquals(expected, Canonical.of(root), test.id());
            assertEquals(
                    expected,
                    Canonical.of(Ways.treeOf(Ways.pushed(parser, xml, 1)).root()),
                    test.id());
        }
    }

    /** Cuts off the notations and instructions that stand around the root. */
    private static String rootOf(String canonical) {
        int start = 0;
        while (canonical.startsWith("<?", start) || canonical.startsWith("<!", start)) {
            String closer = canonical.startsWith("<?", start) ? "?>" : "]>";
            start = canonical.indexOf('<', canonical.indexOf(closer, start));
        }
        return canonical.substring(start, canonical.indexOf('>', canonical.lastIndexOf("</")) + 1);
    }
}

package dev.brine.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Node;

/** The plugin's API is what a POM can say to it. */
class GoalListingTest {
    @Test
    void theCommittedListingIsUpToDate() throws Exception {
        Node descriptor = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(Path.of("target/classes/META-INF/maven/plugin.xml").toFile());
        XPath xpath = XPathFactory.newDefaultInstance().newXPath();
        List<String> lines = new ArrayList<>(List.of("# The public API. packaging/update-api writes this file."));
        for (Node goal : xpath.evaluateExpression("//mojo", descriptor, XPathNodes.class)) {
            lines.add("");
            lines.add(xpath.evaluate("concat('goal ', /plugin/goalPrefix, ':', goal, ' in ', phase)", goal));
            for (Node parameter : xpath.evaluateExpression("parameters/*[editable='true']", goal, XPathNodes.class)) {
                String name = xpath.evaluate("name", parameter);
                String fallback = xpath.evaluate("configuration/" + name + "/@default-value", goal);
                String property = xpath.evaluate("configuration/" + name, goal);
                lines.add("    " + (xpath.evaluate("required", parameter).equals("true") ? "required " : "")
                        + xpath.evaluate("type", parameter) + " " + name + (property.isEmpty() ? "" : " " + property)
                        + (fallback.isEmpty() ? "" : " = " + fallback));
            }
        }
        Path listing = Path.of("api.txt");
        if (Boolean.getBoolean("api.update")) {
            Files.writeString(listing, String.join("\n", lines) + "\n");
        }
        assertEquals(
                Files.readAllLines(listing),
                lines,
                "The goal has changed. If that is meant, run packaging/update-api.");
    }
}

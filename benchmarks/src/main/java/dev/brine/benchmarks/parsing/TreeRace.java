package dev.brine.benchmarks.parsing;

import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.race.Contestant;
import dev.brine.benchmarks.race.Race;
import dev.brine.xml.Element;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.parser.XmlParser;
import java.io.ByteArrayInputStream;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.NamedNodeMap;

/** Building the immutable tree, beside the JDK's DOM with every node built. */
public final class TreeRace implements Race {
    private final XmlParser parser = XmlParser.standard();

    @Override
    public String name() {
        return "tree";
    }

    @Override
    public List<Input> inputs() {
        return Input.FILES;
    }

    @Override
    public List<Contestant> contestants(Input input) throws ParserConfigurationException {
        byte[] document = input.load();
        DocumentBuilder dom = domBuilder();
        return List.of(
                Contestant.making(
                        "Brine",
                        document.length,
                        () -> parser.parse(document).toDocument(),
                        tree -> Fingerprint.of(content -> walk(tree.root(), content))),
                Contestant.making(
                        "JDK DOM",
                        document.length,
                        () -> dom.parse(new ByteArrayInputStream(document)),
                        tree -> Fingerprint.of(content -> walk(tree.getDocumentElement(), content))));
    }

    private static DocumentBuilder domBuilder() throws ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
        factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        return factory.newDocumentBuilder();
    }

    private static void walk(Element element, Content content) {
        content.start(element.name().local());
        element.attributes().forEach(each -> content.attribute(each.name().local(), each.value()));
        for (Node node : element.nodes()) {
            if (node instanceof Element child) {
                walk(child, content);
            } else if (node instanceof Text text) {
                content.text(text.value());
            }
        }
        content.end();
    }

    private static void walk(org.w3c.dom.Element element, Content content) {
        content.start(element.getLocalName());
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            org.w3c.dom.Node attribute = attributes.item(i);
            if (!XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
                content.attribute(attribute.getLocalName(), attribute.getNodeValue());
            }
        }
        for (org.w3c.dom.Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof org.w3c.dom.Element child) {
                walk(child, content);
            } else if (node instanceof org.w3c.dom.Text text) {
                content.text(text.getData());
            }
        }
        content.end();
    }
}

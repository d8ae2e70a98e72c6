package dev.brine.xml.xpath;

import dev.brine.xml.parser.AttributeView;
import dev.brine.xml.parser.NodeIndex;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlView;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathEvaluationResult;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;

/** One document in Brine and in the JDK's DOM, with the results of queries in a form that can be compared. */
final class SideBySide {
    private static final Map<String, String> PREFIXES = Map.of("p", "urn:p", "xml", XMLConstants.XML_NS_URI);

    static {
        // The JDK refuses queries with more than 10 groups or 100 operators.
        System.setProperty("jdk.xml.xpathExprGrpLimit", "0");
        System.setProperty("jdk.xml.xpathExprOpLimit", "0");
    }

    final NodeIndex index;

    private final List<Node> nodes = new ArrayList<>();
    private final IdentityHashMap<Node, Integer> numbers = new IdentityHashMap<>();
    private final javax.xml.xpath.XPath jdk = XPathFactory.newDefaultInstance().newXPath();

    SideBySide(byte[] xml) throws Exception {
        index = NodeIndex.of(XmlParser.standard().parse(xml));
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        factory.setCoalescing(true);
        DocumentBuilder builder = factory.newDocumentBuilder();
        builder.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
        Document document = builder.parse(new ByteArrayInputStream(xml));
        document.normalize();
        number(document);
        jdk.setNamespaceContext(new Prefixes());
        jdk.setXPathVariableResolver(name -> name.getLocalPart().equals("n") ? (Object) 2.0 : "x");
    }

    static XPath compile(String query) {
        return XPath.compile(query)
                .withNamespace("p", "urn:p")
                .withVariable("n", 2)
                .withVariable("s", "x");
    }

    int domSize() {
        return nodes.size();
    }

    /** Returns a Boolean, a Double, a String, or a list that describes nodes. */
    Object byJdk(String query, int context) throws XPathExpressionException {
        XPathEvaluationResult<?> result = jdk.evaluateExpression(query, nodes.get(context));
        if (result.value() instanceof XPathNodes selected) {
            List<String> described = new ArrayList<>();
            selected.forEach(node -> described.add(
                    node instanceof Attr attribute
                            ? numbers.get(attribute.getOwnerElement()) + "@" + attribute.getName()
                            : String.valueOf(numbers.get(node))));
            return described;
        }
        return result.value();
    }

    /** Returns a result of the same type as another. */
    Object byBrine(String query, int context, Object like) {
        XPath path = compile(query);
        XmlView view = index.view(context);
        if (like instanceof Boolean) {
            return path.test(view);
        } else if (like instanceof Double) {
            return path.number(view);
        }
        return like instanceof String
                ? path.string(view)
                : path.nodes(view).stream().map(this::describe).toList();
    }

    private String describe(XmlView view) {
        return index.numberOf(view)
                + (view instanceof AttributeView attribute
                        ? "@" + attribute.name().qualified()
                        : "");
    }

    private void number(Node node) {
        if (node.getNodeType() != Node.DOCUMENT_TYPE_NODE) {
            numbers.put(node, nodes.size());
            nodes.add(node);
            for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
                number(child);
            }
        }
    }

    private static final class Prefixes implements NamespaceContext {
        @Override
        public String getNamespaceURI(String prefix) {
            return PREFIXES.getOrDefault(prefix, "");
        }

        @Override
        public String getPrefix(String uri) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Iterator<String> getPrefixes(String uri) {
            throw new UnsupportedOperationException();
        }
    }
}

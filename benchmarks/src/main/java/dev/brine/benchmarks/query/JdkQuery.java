package dev.brine.benchmarks.query;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpression;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** The JDK's DOM and XPath at work on a query. */
final class JdkQuery {
    private JdkQuery() {}

    static Callable<List<String>> of(Query query, byte[] document, boolean defersNodes)
            throws ParserConfigurationException, XPathExpressionException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", defersNodes);
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        DocumentBuilder builder = factory.newDocumentBuilder();
        XPath compiler = XPathFactory.newDefaultInstance().newXPath();
        compiler.setNamespaceContext(new Prefixes(query));
        XPathExpression compiled = compiler.compile(query.text());
        return () -> {
            Document tree = builder.parse(new ByteArrayInputStream(document));
            return query.selectsNodes()
                    ? texts((NodeList) compiled.evaluate(tree, XPathConstants.NODESET))
                    : List.of(compiled.evaluate(tree));
        };
    }

    private static List<String> texts(NodeList nodes) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            texts.add(nodes.item(i).getTextContent());
        }
        return texts;
    }

    private record Prefixes(Query query) implements NamespaceContext {
        @Override
        public String getNamespaceURI(String prefix) {
            return query.namespaces().getOrDefault(prefix, prefix.equals("xml") ? XMLConstants.XML_NS_URI : "");
        }

        @Override
        public String getPrefix(String uri) {
            throw new UnsupportedOperationException("compiling only looks up prefixes");
        }

        @Override
        public Iterator<String> getPrefixes(String uri) {
            return List.of(getPrefix(uri)).iterator();
        }
    }
}

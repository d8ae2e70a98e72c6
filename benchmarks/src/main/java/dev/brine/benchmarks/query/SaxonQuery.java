package dev.brine.benchmarks.query;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.sax.SAXSource;
import net.sf.saxon.om.TreeModel;
import net.sf.saxon.s9api.DocumentBuilder;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.WhitespaceStrippingPolicy;
import net.sf.saxon.s9api.XPathCompiler;
import net.sf.saxon.s9api.XPathSelector;
import net.sf.saxon.s9api.XdmItem;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Saxon-HE at work on a query, over its own TinyTree. */
final class SaxonQuery {
    private static final Processor PROCESSOR = new Processor(false);

    private SaxonQuery() {}

    static Callable<List<String>> of(Query query, byte[] document, SAXParserFactory parsers)
            throws ParserConfigurationException, SAXException, SaxonApiException {
        parsers.setNamespaceAware(true);
        XMLReader parser = parsers.newSAXParser().getXMLReader();
        parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
        DocumentBuilder builder = PROCESSOR.newDocumentBuilder();
        builder.setTreeModel(TreeModel.TINY_TREE);
        builder.setWhitespaceStrippingPolicy(WhitespaceStrippingPolicy.IGNORABLE);
        XPathCompiler compiler = PROCESSOR.newXPathCompiler();
        query.namespaces().forEach(compiler::declareNamespace);
        XPathSelector compiled = compiler.compile(query.text()).load();
        return () -> {
            compiled.setContextItem(
                    builder.build(new SAXSource(parser, new InputSource(new ByteArrayInputStream(document)))));
            List<String> texts = new ArrayList<>();
            for (XdmItem item : compiled) {
                texts.add(item.getStringValue());
            }
            return texts;
        };
    }
}

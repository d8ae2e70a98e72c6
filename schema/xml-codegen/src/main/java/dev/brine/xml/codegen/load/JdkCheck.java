package dev.brine.xml.codegen.load;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;

import dev.brine.xml.codegen.config.CodegenException;
import java.io.StringReader;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Has the JDK check the schemas, because XSOM checks little and does not survive a circular definition. */
final class JdkCheck {
    private static final String FEATURES = "http://apache.org/xml/features/";
    private static final String ALL = "brine:/all.xsd";

    private JdkCheck() {}

    static void run(SchemaDocuments documents) {
        try {
            factory(documents).newSchema(new StreamSource(new StringReader(importing(documents.roots())), ALL));
        } catch (SAXParseException e) {
            throw CodegenException.at(nodeAt(e, documents).position, plain(String.valueOf(e.getMessage())));
        } catch (SAXException | ParserConfigurationException e) {
            throw new IllegalStateException("the JDK's validator lacks a standard feature", e);
        }
    }

    private static SchemaFactory factory(SchemaDocuments documents) throws SAXException, ParserConfigurationException {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        // The full check builds automata, which can take exponential time. ParticleCheck does the part that we need.
        factory.setFeature(FEATURES + "validation/schema-full-checking", false);
        factory.setFeature(FEATURES + "honour-all-schemaLocations", true);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        factory.setProperty(LocalFiles.LIMITS + "maxOccurLimit", "0");
        factory.setProperty(LocalFiles.LIMITS + "maxElementDepth", "0");
        DOMImplementationLS inputs = (DOMImplementationLS)
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().getDOMImplementation();
        factory.setResourceResolver((type, namespace, publicId, id, base) -> {
            LSInput input = inputs.createLSInput();
            if (id != null) {
                input.setSystemId(id);
                input.setStringData(SchemaText.of(documents.withId(id)));
            }
            return id == null ? null : input;
        });
        return factory;
    }

    /** Of several sources for one namespace, the JDK would read only the first. Of several imports it reads all. */
    private static String importing(List<SchemaNode> roots) {
        StringBuilder text =
                new StringBuilder("<schema xmlns='" + W3C_XML_SCHEMA_NS_URI + "' targetNamespace='" + ALL + "'>");
        for (SchemaNode root : roots) {
            String namespace = root.get("targetNamespace");
            text.append("\n<import schemaLocation=\"" + SchemaText.escape(SchemaDocuments.idOf(root)) + "\"")
                    .append(namespace.isEmpty() ? "" : " namespace=\"" + SchemaText.escape(namespace) + "\"")
                    .append("/>");
        }
        return text + "</schema>";
    }

    private static SchemaNode nodeAt(SAXParseException e, SchemaDocuments documents) {
        String id = e.getSystemId();
        boolean inAll = id == null || id.equals(ALL);
        List<SchemaNode> lines =
                inAll ? documents.roots() : documents.withId(id).subtree();
        return lines.get(Math.max(0, Math.min(lines.size() - 1, e.getLineNumber() - (inAll ? 2 : 1))));
    }

    /** Leaves out the code of the rule that a message starts with. */
    private static String plain(String message) {
        return message.replaceFirst("^[\\w.-]+ ?: ", "")
                .replace(SchemaText.PREFIX + ":", "")
                .replaceAll("\\s+", " ")
                .strip();
    }
}

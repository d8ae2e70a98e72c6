package dev.brine.xml.codegen.load;

import static java.util.Objects.requireNonNull;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;

import com.sun.xml.xsom.XSSchemaSet;
import com.sun.xml.xsom.parser.AnnotationContext;
import com.sun.xml.xsom.parser.AnnotationParser;
import com.sun.xml.xsom.parser.XMLParser;
import com.sun.xml.xsom.parser.XSOMParser;
import dev.brine.xml.codegen.config.CodegenException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Plays the trees of schema documents to XSOM, as if it parsed their files. */
final class XsomFeed implements XMLParser {
    private final SchemaDocuments documents;
    private final LocalFiles files;

    private XsomFeed(SchemaDocuments documents, LocalFiles files) {
        this.documents = documents;
        this.files = files;
    }

    static XSSchemaSet components(SchemaDocuments documents, LocalFiles files) {
        XSOMParser parser = new XSOMParser(new XsomFeed(documents, files));
        parser.setAnnotationParser(DocumentationParser::new);
        parser.setErrorHandler(new DefaultHandler() {
            @Override
            public void error(SAXParseException e) throws SAXException {
                throw e;
            }
        });
        try {
            for (SchemaNode root : documents.roots()) {
                parser.parse(new InputSource(SchemaDocuments.idOf(root)));
            }
            return requireNonNull(parser.getResult());
        } catch (SAXParseException e) {
            throw CodegenException.at(
                    LocalFiles.position(e.getSystemId(), e.getLineNumber(), e.getColumnNumber()),
                    String.valueOf(e.getMessage()));
        } catch (SAXException e) {
            throw new CodegenException(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void parse(InputSource source, ContentHandler handler, ErrorHandler errors, EntityResolver entities)
            throws SAXException {
        if (source.getByteStream() != null) {
            // XSOM's own schema of the built-in types.
            files.parse(source, handler, new DefaultHandler());
            return;
        }
        SchemaNode root = documents.withId(source.getSystemId());
        LocatorImpl locator = new LocatorImpl(root.position);
        handler.setDocumentLocator(locator);
        handler.startDocument();
        play(root, handler, locator);
        handler.endDocument();
    }

    private static void play(SchemaNode node, ContentHandler handler, LocatorImpl locator) throws SAXException {
        for (Map.Entry<String, String> namespace : node.namespaces.entrySet()) {
            handler.startPrefixMapping(namespace.getKey(), namespace.getValue());
        }
        AttributesImpl attributes = new AttributesImpl();
        node.attributes.forEach((name, value) -> attributes.addAttribute("", name, name, "CDATA", value));
        moveTo(node, locator);
        handler.startElement(W3C_XML_SCHEMA_NS_URI, node.kind, node.kind, attributes);
        if (!node.documentation.isEmpty()) {
            handler.characters(node.documentation.toCharArray(), 0, node.documentation.length());
        }
        for (SchemaNode child : node.children) {
            play(child, handler, locator);
        }
        moveTo(node, locator);
        handler.endElement(W3C_XML_SCHEMA_NS_URI, node.kind, node.kind);
        for (String prefix : node.namespaces.keySet()) {
            handler.endPrefixMapping(prefix);
        }
    }

    private static void moveTo(SchemaNode node, LocatorImpl locator) {
        locator.setSystemId(node.position.getSystemId());
        locator.setLineNumber(node.position.getLineNumber());
        locator.setColumnNumber(node.position.getColumnNumber());
    }

    /** Makes an annotation its text. A component with several annotations gets the text of all. */
    private static final class DocumentationParser extends AnnotationParser {
        private final StringBuilder text = new StringBuilder();

        @Override
        public ContentHandler getContentHandler(
                AnnotationContext context, String parent, ErrorHandler errors, EntityResolver entities) {
            return new DefaultHandler() {
                @Override
                public void characters(char[] characters, int start, int length) {
                    text.append(characters, start, length);
                }
            };
        }

        @Override
        public @Nullable Object getResult(@Nullable Object earlier) {
            if (text.isEmpty()) {
                return earlier;
            }
            return earlier == null ? text.toString() : earlier + "\n\n" + text;
        }
    }
}

package dev.brine.xml.testing.brine;

import dev.brine.xml.Attribute;
import dev.brine.xml.Comment;
import dev.brine.xml.Document;
import dev.brine.xml.Event;
import dev.brine.xml.Instruction;
import dev.brine.xml.Name;
import dev.brine.xml.Text;
import dev.brine.xml.TreeBuilder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;

/** The JDK's reading of a document, less its DOCTYPE. */
final class JdkParser extends DefaultHandler2 {
    private final TreeBuilder tree = TreeBuilder.create();
    private boolean inDtd;

    private JdkParser() {}

    static Document parse(byte[] bytes) {
        JdkParser handler = new JdkParser();
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            parser.parse(new ByteArrayInputStream(bytes), handler);
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError("the JDK's parser refused the document", e);
        }
        return handler.tree.build();
    }

    @Override
    public void startElement(String uri, String local, String qualified, Attributes given) {
        List<Attribute> attributes = IntStream.range(0, given.getLength())
                .mapToObj(i -> Attribute.of(Name.of(given.getURI(i), given.getLocalName(i)), given.getValue(i)))
                .toList();
        tree.add(Event.Start.of(Name.of(uri, local), List.of(), attributes));
    }

    @Override
    public void endElement(String uri, String local, String qualified) {
        tree.add(Event.End.of(Name.of(uri, local)));
    }

    @Override
    public void characters(char[] text, int start, int length) {
        tree.add(Text.of(new String(text, start, length)));
    }

    @Override
    public void ignorableWhitespace(char[] text, int start, int length) {
        characters(text, start, length);
    }

    @Override
    public void comment(char[] text, int start, int length) {
        addOutsideDtd(Comment.of(new String(text, start, length)));
    }

    @Override
    public void processingInstruction(String target, String data) {
        addOutsideDtd(Instruction.of(target, data));
    }

    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
        inDtd = true;
    }

    @Override
    public void endDTD() {
        inDtd = false;
    }

    private void addOutsideDtd(Event event) {
        if (!inDtd) {
            tree.add(event);
        }
    }
}

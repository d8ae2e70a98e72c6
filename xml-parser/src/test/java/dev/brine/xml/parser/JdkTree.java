package dev.brine.xml.parser;

import dev.brine.xml.Attribute;
import dev.brine.xml.Comment;
import dev.brine.xml.Document;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Event;
import dev.brine.xml.Instruction;
import dev.brine.xml.Name;
import dev.brine.xml.Text;
import dev.brine.xml.TreeBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Builds a tree, less its DOCTYPE, from what the JDK's parser reports when it may read nothing but its input. */
final class JdkTree extends DefaultHandler2 {
    private final TreeBuilder tree = TreeBuilder.create();
    private boolean inDtd;

    private JdkTree() {}

    static Optional<Document> of(Path file) throws IOException, ParserConfigurationException, SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
        factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        SAXParser parser = factory.newSAXParser();
        JdkTree handler = new JdkTree();
        parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
        try {
            parser.parse(file.toFile(), handler);
            return Optional.of(handler.tree.build());
        } catch (SAXParseException refused) {
            return Optional.empty();
        }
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
    public void skippedEntity(String name) {
        addOutsideDtd(EntityRef.of(name));
    }

    @Override
    public void processingInstruction(String target, String data) {
        addOutsideDtd(Instruction.of(target, data));
    }

    @Override
    public void comment(char[] text, int start, int length) {
        addOutsideDtd(Comment.of(new String(text, start, length)));
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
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

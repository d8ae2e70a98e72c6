package dev.brine.xml.jaxp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Writes down every call that a SAX reader makes. */
final class SaxRecorder extends DefaultHandler2 {
    final List<String> calls = new ArrayList<>();
    private Locator locator;

    SaxRecorder(XMLReader reader) throws SAXException {
        reader.setContentHandler(this);
        reader.setDTDHandler(this);
        reader.setErrorHandler(this);
        reader.setProperty("http://xml.org/sax/properties/lexical-handler", this);
    }

    private void note(Object... parts) {
        calls.add(Arrays.toString(parts));
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startDocument() {
        note("startDocument");
    }

    @Override
    public void endDocument() {
        note("endDocument");
    }

    @Override
    public void declaration(String version, String encoding, String standalone) {
        note("declaration", version, encoding, standalone);
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        note("map", prefix, uri);
    }

    @Override
    public void endPrefixMapping(String prefix) {
        note("unmap", prefix);
    }

    @Override
    public void startElement(String uri, String local, String qualified, Attributes attributes) {
        note("start", uri, local, qualified, locator.getLineNumber(), locator.getColumnNumber());
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = attributes.getQName(i);
            note(
                    "attribute",
                    attributes.getURI(i),
                    attributes.getLocalName(i),
                    name,
                    attributes.getType(name),
                    attributes.getValue(name));
        }
    }

    @Override
    public void endElement(String uri, String local, String qualified) {
        note("end", uri, local, qualified);
    }

    @Override
    public void characters(char[] text, int start, int length) {
        note("text", new String(text, start, length));
    }

    @Override
    public void comment(char[] text, int start, int length) {
        note("comment", new String(text, start, length));
    }

    @Override
    public void processingInstruction(String target, String data) {
        note("instruction", target, data);
    }

    @Override
    public void skippedEntity(String name) {
        note("skipped", name);
    }

    @Override
    public void startCDATA() {
        note("startCDATA");
    }

    @Override
    public void endCDATA() {
        note("endCDATA");
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        note("startDTD", name, publicId, systemId);
    }

    @Override
    public void endDTD() {
        note("endDTD");
    }

    @Override
    public void notationDecl(String name, String publicId, String systemId) {
        note("notation", name, publicId, systemId);
    }

    @Override
    public void unparsedEntityDecl(String name, String publicId, String systemId, String notation) {
        note("unparsed", name, publicId, systemId, notation);
    }

    @Override
    public void warning(SAXParseException warning) {
        note("warning", warning.getMessage());
    }

    @Override
    public void fatalError(SAXParseException error) {
        note("fatal", error.getLineNumber(), error.getColumnNumber());
    }
}

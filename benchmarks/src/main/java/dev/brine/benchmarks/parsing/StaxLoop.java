package dev.brine.benchmarks.parsing;

import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The code that {@link StaxWalk#unshared} copies. */
final class StaxLoop implements StaxWalk {
    @Override
    public void walk(XMLStreamReader reader, Content content) throws XMLStreamException {
        for (int event = reader.next(); event != XMLStreamConstants.END_DOCUMENT; event = reader.next()) {
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> start(reader, content);
                case XMLStreamConstants.END_ELEMENT -> content.end();
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
                    content.text(reader.getText());
                default -> {}
            }
        }
        reader.close();
    }

    private static void start(XMLStreamReader reader, Content content) {
        content.start(reader.getLocalName());
        for (int i = 0, count = reader.getAttributeCount(); i < count; i++) {
            if (!content.specifiedOnly() || reader.isAttributeSpecified(i)) {
                content.attribute(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
            }
        }
    }
}

package dev.brine.xml.jaxp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import java.util.concurrent.atomic.AtomicLong;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.ext.DefaultHandler2;

/** Asks for the position very often within one long event. Counting its lines each time would take minutes. */
class LocationCostTest {
    private static final int LINES = 300_000;
    private static final String XML = "<!DOCTYPE a [" + "<!--c-->\n".repeat(LINES) + "]><a/>";

    @Test
    void saxCountsTheLinesOfAnEventOnce() throws Exception {
        AtomicLong sum = new AtomicLong();
        DefaultHandler2 handler = new DefaultHandler2() {
            private Locator locator;

            @Override
            public void setDocumentLocator(Locator given) {
                locator = given;
            }

            @Override
            public void comment(char[] text, int start, int length) {
                sum.addAndGet(locator.getLineNumber());
            }
        };
        BrineSaxReader reader = new BrineSaxReader();
        reader.setContentHandler(handler);
        reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
        reader.parse(new InputSource(new StringReader(XML)));
        assertEquals(LINES * (LINES + 1L), sum.get());
    }

    @Test
    void staxCountsTheLinesOfAnEventOnce() throws XMLStreamException {
        XMLStreamReader reader = new BrineInputFactory().createXMLStreamReader(new StringReader(XML));
        assertEquals(1, reader.getLocation().getLineNumber());
        reader.next();
        for (int i = 0; i < LINES; i++) {
            assertEquals(LINES + 1, reader.getLocation().getLineNumber());
        }
    }
}

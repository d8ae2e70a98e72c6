package dev.brine.benchmarks.parsing;

import com.ctc.wstx.stax.WstxInputFactory;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.io.Stax2ByteArraySource;

/** Aalto and Woodstox at their fastest settings. */
public final class StaxPeers {
    private StaxPeers() {}

    /** A factory of Aalto's. */
    public static XMLInputFactory2 aalto() {
        return forSpeed(new InputFactoryImpl());
    }

    static XMLInputFactory2 woodstox() {
        return forSpeed(new WstxInputFactory());
    }

    /** Opens a reader on the array itself, which spares the copy that a stream needs. */
    public static XMLStreamReader open(XMLInputFactory2 factory, byte[] document) throws XMLStreamException {
        return factory.createXMLStreamReader(new Stax2ByteArraySource(document, 0, document.length));
    }

    private static XMLInputFactory2 forSpeed(XMLInputFactory2 factory) {
        factory.configureForSpeed();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        return factory;
    }
}

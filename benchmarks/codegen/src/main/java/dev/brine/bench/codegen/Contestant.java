package dev.brine.bench.codegen;

import dev.brine.xml.codegen.suite.BrineBinding;
import dev.brine.xml.codegen.suite.Judge;
import dev.brine.xml.pickle.Pickler;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayInputStream;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamReader;
import org.xml.sax.XMLReader;

/** A way to read bytes into generated classes. Each keeps what can be kept from one read to the next. */
enum Contestant {
    BRINE("Brine", ""),
    JAXB("JAXB on the JDK's parser", ""),
    WOODSTOX("JAXB on Woodstox", "com.ctc.wstx.stax.WstxInputFactory"),
    AALTO("JAXB on Aalto", "com.fasterxml.aalto.stax.InputFactoryImpl");

    final String title;
    private final String factoryName;

    Contestant(String title, String factoryName) {
        this.title = title;
        this.factoryName = factoryName;
    }

    static Callable<Object> brineReader(Class<?> roots, byte[] document) {
        Pickler<?> pickler = new BrineBinding.Roots(roots).picklerFor(document);
        return () -> pickler.read(document);
    }

    /** Reads a document as the class of its root. */
    interface Parser {
        Object read(byte[] document, Class<?> root) throws Exception;
    }

    Parser jaxbParser(JAXBContext context) throws Exception {
        Unmarshaller unmarshaller = context.createUnmarshaller();
        if (this == JAXB) {
            XMLReader parser = Judge.offlineReader();
            return (document, root) -> unmarshaller.unmarshal(JaxbBinding.source(parser, document), root);
        }
        XMLInputFactory factory = Class.forName(factoryName)
                .asSubclass(XMLInputFactory.class)
                .getConstructor()
                .newInstance();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return (document, root) -> {
            XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(document));
            Object value = unmarshaller.unmarshal(reader, root);
            // Closing hands the buffers and the table of names on to the next reader.
            reader.close();
            return value;
        };
    }
}

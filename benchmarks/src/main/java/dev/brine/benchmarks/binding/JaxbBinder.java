package dev.brine.benchmarks.binding;

import com.fasterxml.aalto.stax.OutputFactoryImpl;
import dev.brine.benchmarks.parsing.StaxPeers;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayOutputStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.codehaus.stax2.XMLInputFactory2;

/** JAXB on Aalto, whose writer is faster than JAXB's own. */
final class JaxbBinder<T> implements Binder<T> {
    private final Class<T> type;
    private final Unmarshaller unmarshaller;
    private final Marshaller marshaller;
    private final XMLInputFactory2 input = StaxPeers.aalto();
    private final XMLOutputFactory output = new OutputFactoryImpl();

    /** Keeps its size between runs. */
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();

    JaxbBinder(Class<T> type) throws JAXBException {
        this.type = type;
        JAXBContext context = JAXBContext.newInstance(type);
        unmarshaller = context.createUnmarshaller();
        marshaller = context.createMarshaller();
    }

    @Override
    public T read(byte[] document) throws JAXBException, XMLStreamException {
        XMLStreamReader reader = StaxPeers.open(input, document);
        T value = type.cast(unmarshaller.unmarshal(reader));
        reader.close();
        return value;
    }

    @Override
    public byte[] write(T value) throws JAXBException, XMLStreamException {
        buffer.reset();
        XMLStreamWriter writer = output.createXMLStreamWriter(buffer, "UTF-8");
        marshaller.marshal(value, writer);
        writer.close();
        return buffer.toByteArray();
    }
}

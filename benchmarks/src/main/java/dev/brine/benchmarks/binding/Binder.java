package dev.brine.benchmarks.binding;

import com.fasterxml.aalto.stax.OutputFactoryImpl;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import com.fasterxml.jackson.module.afterburner.AfterburnerModule;
import com.fasterxml.jackson.module.jakarta.xmlbind.JakartaXmlBindAnnotationModule;
import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.model.Kanjidic;
import dev.brine.benchmarks.model.KanjidicBean;
import dev.brine.benchmarks.model.Languages;
import dev.brine.benchmarks.model.LanguagesBean;
import dev.brine.benchmarks.model.MimeInfo;
import dev.brine.benchmarks.model.MimeInfoBean;
import dev.brine.benchmarks.model.Order;
import dev.brine.benchmarks.model.OrderBean;
import dev.brine.benchmarks.parsing.StaxPeers;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.pickle.Pickler;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayOutputStream;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.codehaus.stax2.XMLInputFactory2;

/** A library set up for one model, with everything that can be reused made once. */
record Binder<T>(String name, Conversion<byte[], T> reader, Conversion<T, byte[]> writer) {
    /** The inputs that have a model. */
    static final List<Input> INPUTS = List.of(Input.FREEDESKTOP, Input.ISO, Input.KANJIDIC, Input.MESSAGE);

    @FunctionalInterface
    interface Conversion<A, B> {
        B apply(A from) throws Exception;
    }

    /** Brine, Jackson and JAXB, in that order. */
    static List<Binder<?>> allFor(Input input) throws JAXBException {
        return switch (input) {
            case FREEDESKTOP -> all(MimeInfo.class, MimeInfoBean.class);
            case ISO -> all(Languages.class, LanguagesBean.class);
            case KANJIDIC -> all(Kanjidic.class, KanjidicBean.class);
            case MESSAGE -> all(Order.class, OrderBean.class);
            default -> throw new IllegalArgumentException(input.label() + " has no model");
        };
    }

    private static List<Binder<?>> all(Class<?> record, Class<?> bean) throws JAXBException {
        return List.of(brine(record), jackson(bean), jaxb(bean));
    }

    private static <T> Binder<T> brine(Class<T> type) {
        Pickler<T> pickler = Deriver.standard().pickler(type);
        return new Binder<>("Brine", pickler::read, pickler::toBytes);
    }

    private static <T> Binder<T> jackson(Class<T> type) {
        XMLOutputFactory output = new OutputFactoryImpl();
        output.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, true);
        XmlMapper mapper = XmlMapper.builder(XmlFactory.builder()
                        .xmlInputFactory(StaxPeers.aalto())
                        .xmlOutputFactory(output)
                        .build())
                .addModule(new JakartaXmlBindAnnotationModule())
                .addModule(new AfterburnerModule())
                .defaultUseWrapper(false)
                .defaultPropertyInclusion(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null))
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .build();
        ObjectReader reader = mapper.readerFor(type);
        ObjectWriter writer = mapper.writerFor(type);
        return new Binder<>("Jackson", reader::readValue, writer::writeValueAsBytes);
    }

    private static <T> Binder<T> jaxb(Class<T> type) throws JAXBException {
        JAXBContext context = JAXBContext.newInstance(type);
        Unmarshaller unmarshaller = context.createUnmarshaller();
        Marshaller marshaller = context.createMarshaller();
        XMLInputFactory2 aalto = StaxPeers.aalto();
        // Aalto's writer is faster than JAXB's own. The buffer keeps its size between runs.
        XMLOutputFactory output = new OutputFactoryImpl();
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        return new Binder<>(
                "JAXB",
                document -> {
                    XMLStreamReader reader = StaxPeers.open(aalto, document);
                    T value = type.cast(unmarshaller.unmarshal(reader));
                    reader.close();
                    return value;
                },
                value -> {
                    buffer.reset();
                    XMLStreamWriter writer = output.createXMLStreamWriter(buffer, "UTF-8");
                    marshaller.marshal(value, writer);
                    writer.close();
                    return buffer.toByteArray();
                });
    }
}

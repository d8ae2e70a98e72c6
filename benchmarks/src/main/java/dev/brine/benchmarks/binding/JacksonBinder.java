package dev.brine.benchmarks.binding;

import com.fasterxml.aalto.stax.OutputFactoryImpl;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.module.afterburner.AfterburnerModule;
import dev.brine.benchmarks.parsing.StaxPeers;
import java.io.IOException;
import java.util.Set;
import javax.xml.stream.XMLOutputFactory;

/** Jackson on Aalto, with its own annotations. */
final class JacksonBinder<T> implements Binder<T> {
    /** Settings that may or may not pay on a given file. Blackbird is none: it speeds up methods, not fields. */
    enum Tuning {
        AFTERBURNER,
        /** Aalto's plainer writer, which serves only a model without namespaces. */
        NO_REPAIRING
    }

    private final ObjectReader reader;
    private final ObjectWriter writer;

    JacksonBinder(Class<T> type, Set<Tuning> tunings) {
        XMLOutputFactory output = new OutputFactoryImpl();
        XmlMapper.Builder builder = XmlMapper.builder(XmlFactory.builder()
                        .xmlInputFactory(StaxPeers.aalto())
                        .xmlOutputFactory(output)
                        .build())
                .addModule(new JavaTimeModule())
                .defaultUseWrapper(false)
                .defaultPropertyInclusion(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null))
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS);
        if (tunings.contains(Tuning.AFTERBURNER)) {
            builder.addModule(new AfterburnerModule());
        }
        XmlMapper mapper = builder.build();
        // This comes last, since building an XmlFactory turns repairing on.
        output.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, !tunings.contains(Tuning.NO_REPAIRING));
        reader = mapper.readerFor(type);
        writer = mapper.writerFor(type);
    }

    @Override
    public T read(byte[] document) throws IOException {
        return reader.readValue(document);
    }

    @Override
    public byte[] write(T value) throws IOException {
        return writer.writeValueAsBytes(value);
    }
}

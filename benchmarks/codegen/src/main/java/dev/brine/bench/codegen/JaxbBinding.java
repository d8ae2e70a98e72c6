package dev.brine.bench.codegen;

import static java.util.stream.Collectors.joining;

import dev.brine.xml.codegen.suite.Binding;
import dev.brine.xml.codegen.suite.Judge;
import dev.brine.xml.codegen.suite.SchemaSet;
import jakarta.activation.DataHandler;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.transform.sax.SAXSource;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;

/** xjc and JAXB, for one set. xjc chooses the packages, since one for all namespaces would make names collide. */
final class JaxbBinding implements Binding {
    private static final String FACTORY = "/ObjectFactory.java";

    private final Path scratch;
    private final Map<String, String> sources = new TreeMap<>();

    JaxbBinding(Path scratch) {
        this.scratch = scratch;
    }

    @Override
    public Map<String, String> generate(SchemaSet set, String basePackage) throws Exception {
        Path out = Files.createTempDirectory(scratch, "xjc");
        Xjc.run(Xjc.arguments(set, out));
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.put(out.relativize(file).toString().replace(File.separatorChar, '/'), Files.readString(file));
            }
        }
        return sources;
    }

    @Override
    public List<Class<?>> libraries() {
        return List.of(JAXBContext.class, DataHandler.class);
    }

    @Override
    public boolean isHeldStrictly() {
        return false;
    }

    String contextPath() {
        return sources.keySet().stream()
                .filter(path -> path.endsWith(FACTORY))
                .map(path -> path.replace(FACTORY, "").replace('/', '.'))
                .collect(joining(":"));
    }

    @Override
    public Binder load(ClassLoader loader, String basePackage) throws JAXBException {
        JAXBContext context = JAXBContext.newInstance(contextPath(), loader);
        return new Binder() {
            @Override
            public byte[] copy(byte[] document) throws Exception {
                Object value = context.createUnmarshaller().unmarshal(source(Judge.offlineReader(), document));
                ByteArrayOutputStream copy = new ByteArrayOutputStream();
                context.createMarshaller().marshal(value, copy);
                return copy.toByteArray();
            }

            @Override
            public boolean readsAlike(byte[] document, byte[] other) {
                return true;
            }
        };
    }

    static SAXSource source(XMLReader parser, byte[] document) {
        return new SAXSource(parser, new InputSource(new ByteArrayInputStream(document)));
    }
}

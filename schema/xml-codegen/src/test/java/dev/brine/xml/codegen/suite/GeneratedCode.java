package dev.brine.xml.codegen.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.codegen.config.GeneratorOptions;
import dev.brine.xml.codegen.tool.Generation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** The code for schemas that a test spells out. It is compiled when it is first run, and a warning fails the test. */
public final class GeneratedCode {
    /** The base package, unless the options name another. */
    public static final String PACKAGE = "gen";

    private final List<Path> schemas = new ArrayList<>();
    private final String basePackage;
    private final SortedMap<String, String> sources;
    private final Map<String, String> handWritten = new HashMap<>();
    private @Nullable ClassLoader loader;

    private GeneratedCode(Path folder, GeneratorOptions options, String... texts) {
        try {
            for (String text : texts) {
                schemas.add(Files.writeString(folder.resolve("s" + schemas.size() + ".xsd"), text));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        basePackage = options.basePackage();
        sources = Generation.of(schemas, List.of(), options).sources();
    }

    /** Saves the schemas in the folder as {@code s0.xsd}, {@code s1.xsd} and so on, and generates from them. */
    public static GeneratedCode of(Path folder, String... schemas) {
        return of(folder, GeneratorOptions.of(PACKAGE), schemas);
    }

    public static GeneratedCode of(Path folder, GeneratorOptions options, String... schemas) {
        return new GeneratedCode(folder, options, schemas);
    }

    /** A schema with no namespace, in which {@code xs} is declared. */
    public static String schema(String body) {
        return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + body + "</xs:schema>";
    }

    /** A schema whose elements are qualified, and whose namespace is also the default one. */
    public static String schema(String namespace, String body) {
        return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns='" + namespace + "' targetNamespace='"
                + namespace + "' elementFormDefault='qualified'>" + body + "</xs:schema>";
    }

    /** Adds a user's source file to what is compiled. */
    public GeneratedCode with(String path, String source) {
        handWritten.put(path, source);
        loader = null;
        return this;
    }

    public SortedMap<String, String> sources() {
        return sources;
    }

    /** The source of a top-level class, named from the base package. */
    public String source(String name) {
        String source = sources.get((basePackage + "." + name).replace('.', '/') + ".java");
        assertTrue(source != null, () -> "no " + name + " among " + sources.keySet());
        return source;
    }

    public ClassLoader loader() {
        if (loader == null) {
            Map<String, String> all = new HashMap<>(sources);
            all.putAll(handWritten);
            Compilation compilation = Compilation.of(all, new BrineBinding(false).libraries());
            assertEquals(List.of(), compilation.complaints());
            loader = compilation.loader();
        }
        return loader;
    }

    /** A class by its binary name from the base package, such as {@code Order$Line}. */
    public Class<?> type(String name) {
        try {
            return loader().loadClass(basePackage + "." + name);
        } catch (ClassNotFoundException e) {
            throw new AssertionError("no " + name + " among " + sources.keySet(), e);
        }
    }

    public BrineBinding.Roots roots() {
        return new BrineBinding.Roots(type("Roots"));
    }

    public Object read(String document) {
        return roots().picklerFor(document.getBytes(UTF_8)).read(document);
    }

    /** Asserts that a document comes back valid, whole and as an equal value, and gives what was written. */
    public String assertRoundTrip(String document) {
        byte[] original = document.getBytes(UTF_8);
        byte[] copy = roots().copy(original);
        String written = new String(copy, UTF_8);
        try {
            assertEquals(Optional.empty(), new Judge(schemas, List.of()).fault(original, copy), written);
        } catch (SAXException e) {
            throw new AssertionError("the JDK refuses the schemas", e);
        }
        assertTrue(roots().readsAlike(original, copy), () -> "this reads as another value: " + written);
        return written;
    }
}

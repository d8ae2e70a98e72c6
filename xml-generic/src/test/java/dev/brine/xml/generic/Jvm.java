package dev.brine.xml.generic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Name;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Pickler;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles and runs programs against the library, outside the JVM of the tests. */
final class Jvm {
    private Jvm() {}

    static Path locationOf(Class<?> type) {
        try {
            // Tests are patched into the module, whose code source is that of the main classes.
            URL url = type.getResource(type.getSimpleName() + ".class");
            if (!url.getProtocol().equals("file")) {
                return Path.of(
                        type.getProtectionDomain().getCodeSource().getLocation().toURI());
            }
            Path root = Path.of(url.toURI());
            for (int i = type.getName().split("\\.", -1).length; i > 0; i--) {
                root = root.getParent();
            }
            return root;
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A class path or module path with the library and the given folders. */
    static String libraryAnd(Path... more) {
        Stream<Path> library = Stream.of(Name.class, XmlParser.class, Pickler.class, Deriver.class, Nullable.class)
                .map(Jvm::locationOf);
        return Stream.concat(library, Stream.of(more))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Writes sources below a folder, compiles them and returns the folder of the classes. */
    static Path compile(Path folder, String pathOption, Map<String, String> sources) throws IOException {
        Path classes = folder.resolve("classes");
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-d", classes.toString(), pathOption, libraryAnd()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = folder.resolve("src").resolve(source.getKey());
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, source.getValue()).toString());
        }
        StringWriter messages = new StringWriter();
        PrintWriter out = new PrintWriter(messages);
        int status = ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertEquals(0, status, messages::toString);
        return classes;
    }

    /** Returns what the program printed. */
    static String run(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // The JVM announces these in its output.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), printed);
        return printed;
    }
}

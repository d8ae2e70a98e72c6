package dev.brine.bench.codegen;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.tools.xjc.Driver;
import dev.brine.xml.codegen.suite.SchemaSet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** xjc, kept from the network. */
public final class Xjc {
    static {
        System.setProperty("javax.xml.accessExternalDTD", "file");
        System.setProperty("javax.xml.accessExternalSchema", "file");
        // xjc opens the location of an import by itself, whatever those properties say.
        URL.setURLStreamHandlerFactory(
                scheme -> Set.of("http", "https", "ftp").contains(scheme) ? new Refusal() : null);
    }

    private Xjc() {}

    public static void main(String[] arguments) throws Exception {
        run(List.of(arguments));
    }

    static List<String> arguments(SchemaSet set, Path out) {
        List<String> arguments = new ArrayList<>(List.of("-quiet", "-encoding", "UTF-8", "-d", out.toString()));
        set.catalogs().forEach(catalog -> arguments.addAll(List.of("-catalog", catalog.toString())));
        set.schemas().forEach(schema -> arguments.add(schema.toString()));
        return arguments;
    }

    static void run(List<String> arguments) throws Exception {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        PrintStream printer = new PrintStream(messages, true, UTF_8);
        if (Driver.run(arguments.toArray(String[]::new), printer, printer) != 0) {
            throw new IOException(messages.toString(UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("[ERROR]"))
                    .findFirst()
                    .orElse(messages.toString(UTF_8)));
        }
    }

    private static final class Refusal extends URLStreamHandler {
        @Override
        protected URLConnection openConnection(URL url) throws IOException {
            throw new IOException("nothing is fetched: " + url);
        }
    }
}

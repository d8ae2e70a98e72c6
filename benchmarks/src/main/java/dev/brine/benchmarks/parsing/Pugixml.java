package dev.brine.benchmarks.parsing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.benchmarks.race.Contestant;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** pugixml as a contestant: a child process that parses on request, and ends when this JVM does. */
public final class Pugixml {
    private static final String DRIVER_PROPERTY = "brine.pugixml";

    /** A request covers this much input, so that the trip through the pipe is lost in the milliseconds of parsing. */
    private static final int BYTES_PER_REQUEST = 5_000_000;

    private final String driver;
    private final byte[] document;
    private @Nullable Process process;

    private Pugixml(String driver, byte[] document) {
        this.driver = driver;
        this.document = document;
    }

    /** Empty if no driver was built. */
    static Optional<Contestant> contestant(byte[] document) {
        return repeating(document, "parse", "", pugixml -> Long.parseUnsignedLong(pugixml.ask("fingerprint")));
    }

    /** Parses and runs a query, whose outcome is the text of each result. Empty if no driver was built. */
    public static Optional<Contestant> querying(byte[] document, String query) {
        return repeating(document, "query", query, pugixml -> {
            String texts = new String(HexFormat.of().parseHex(pugixml.ask("results " + query)), UTF_8);
            return List.of(texts.split("\0", -1));
        });
    }

    private static Optional<Contestant> repeating(
            byte[] document, String request, String argument, Contestant.Summary<Pugixml> outcome) {
        int repeats = BYTES_PER_REQUEST / document.length + 1;
        String line = request + " " + repeats + " " + argument;
        return Optional.ofNullable(System.getProperty(DRIVER_PROPERTY))
                .map(driver -> new Pugixml(driver, document))
                .map(pugixml -> new Contestant(
                        "pugixml",
                        (long) repeats * document.length,
                        blackhole -> blackhole.consume(pugixml.ask(line)),
                        () -> outcome.of(pugixml)));
    }

    private String ask(String request) throws IOException {
        if (process == null) {
            process = new ProcessBuilder(driver, String.valueOf(document.length))
                    .redirectError(Redirect.INHERIT)
                    .start();
            process.getOutputStream().write(document);
        }
        OutputStream requests = process.getOutputStream();
        requests.write((request + "\n").getBytes(UTF_8));
        requests.flush();
        String answer = process.inputReader(UTF_8).readLine();
        if (answer == null) {
            throw new IOException("the pugixml driver has stopped");
        }
        return answer;
    }
}

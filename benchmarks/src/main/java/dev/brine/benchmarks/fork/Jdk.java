package dev.brine.benchmarks.fork;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A JDK to measure on.
 *
 * @param version such as {@code 17.0.15}
 * @param options what every JVM of this JDK is started with
 */
public record Jdk(Path java, String version, List<String> options) {
    private static final String VERSION_KEY = "JAVA_VERSION=";

    /** The JDK installed in a folder. */
    public static Jdk at(Path home, List<String> extraOptions) throws IOException {
        String version = Files.readAllLines(home.resolve("release")).stream()
                .filter(line -> line.startsWith(VERSION_KEY))
                .map(line -> line.substring(VERSION_KEY.length()).replace("\"", ""))
                .findFirst()
                .orElseThrow(() -> new IOException(home + " does not say which JDK it holds"));
        List<String> options = new ArrayList<>(extraOptions);
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("brine."))
                .forEach(name -> options.add("-D" + name + "=" + System.getProperty(name)));
        return new Jdk(home.resolve("bin/java"), version, List.copyOf(options));
    }

    /** Starts a class's main method on this JVM's class path. */
    public Process start(List<String> moreOptions, Class<?> main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(java.toString(), "-cp", System.getProperty("java.class.path")));
        command.addAll(options);
        command.addAll(moreOptions);
        command.add(main.getName());
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
    }

    /** Runs a class's main method to its end and returns the lines it printed. */
    public List<String> run(List<String> moreOptions, Class<?> main, String... arguments)
            throws IOException, InterruptedException {
        Process process = start(moreOptions, main, arguments);
        try (BufferedReader output = process.inputReader()) {
            List<String> lines = output.lines().toList();
            if (process.waitFor() != 0) {
                throw new IOException(main.getSimpleName() + " " + String.join(" ", arguments) + " failed");
            }
            return lines;
        }
    }
}

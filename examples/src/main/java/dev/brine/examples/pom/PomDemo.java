package dev.brine.examples.pom;

import dev.brine.examples.pom.Project.Dependency;
import dev.brine.xml.XmlException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a POM into records, prints its dependencies, and writes it back to a file or the terminal. */
public final class PomDemo {
    private PomDemo() {}

    public static void main(String[] args) {
        // The POM follows in UTF-8, so the list before it must not be in the locale's charset.
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        System.exit(run(List.of(args), out, System.err));
    }

    static int run(List<String> args, PrintStream out, PrintStream err) {
        if (args.isEmpty() || args.size() > 2 || args.get(0).startsWith("-")) {
            err.println("usage: examples/demo [POM [OUTPUT]]  or  examples/demo --all FOLDER");
            return 2;
        }
        try {
            PomFile pom = PomFile.read(Path.of(args.get(0)));
            printDependencies(pom.project(), out);
            if (args.size() == 2) {
                pom.write(Path.of(args.get(1)));
            } else {
                out.println();
                out.writeBytes(pom.toBytes());
                out.flush();
            }
            return 0;
        } catch (XmlException e) {
            err.println(e.getMessage());
            return 1;
        } catch (UncheckedIOException e) {
            err.println(describe(e, args));
            return 1;
        }
    }

    private static String describe(UncheckedIOException fault, List<String> files) {
        if (fault.getCause() instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file";
        }
        Throwable cause = Objects.requireNonNullElse(fault.getCause(), fault);
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return String.join(" to ", files) + ": " + reason;
    }

    private static void printDependencies(Project project, PrintStream out) {
        print("Dependencies", project.dependencies(), out);
        project.dependencyManagement().ifPresent(managed -> print("Managed dependencies", managed.dependencies(), out));
    }

    private static void print(String heading, Optional<Project.Dependencies> section, PrintStream out) {
        List<Dependency> dependencies = section.map(Project.Dependencies::items).orElse(List.of());
        out.println(heading + ": " + dependencies.size());
        for (Dependency each : dependencies) {
            String coordinates = Stream.of(each.groupId(), each.artifactId(), each.version())
                    .flatMap(Optional::stream)
                    .map(String::strip)
                    .collect(Collectors.joining(":"));
            out.println("  " + coordinates
                    + each.scope().map(scope -> " (" + scope.strip() + ")").orElse(""));
        }
    }
}

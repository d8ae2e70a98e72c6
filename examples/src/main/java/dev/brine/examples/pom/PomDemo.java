package dev.brine.examples.pom;

import dev.brine.examples.pom.Project.Dependency;
import dev.brine.xml.XmlException;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads a POM into records, raises the version of a dependency, and prints the difference that this makes to the file.
 * Given an output file, it writes the POM anew from its records instead.
 */
public final class PomDemo {
    private PomDemo() {}

    public static void main(String[] args) {
        // Lines of the POM are printed in UTF-8, whatever the locale's charset.
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        System.exit(run(List.of(args), out, System.err));
    }

    static int run(List<String> args, PrintStream out, PrintStream err) {
        if (args.isEmpty() || args.size() > 3 || args.get(0).startsWith("-")) {
            err.println(
                    "usage: examples/demo [POM [ARTIFACT VERSION | OUTPUT]]  or  --all FOLDER  or  --update-all FOLDER");
            return 2;
        }
        try {
            Path file = Path.of(args.get(0));
            if (args.size() == 3) {
                return showUpdate(file, Optional.of(args.get(1)), old -> args.get(2), out) ? 0 : 1;
            }
            PomFile pom = PomFile.read(file);
            printDependencies(pom.project(), out);
            if (args.size() == 2) {
                pom.write(Path.of(args.get(1)));
            } else {
                out.println();
                showUpdate(file, Optional.empty(), PomVersions::raised, out);
            }
            return 0;
        } catch (XmlException e) {
            err.println(e.getMessage());
            return 1;
        } catch (UncheckedIOException e) {
            err.println(describe(e, args.size() == 2 ? args : args.subList(0, 1)));
            return 1;
        }
    }

    /** Takes the first dependency that fits, and returns whether there is one. The file stays as it is. */
    private static boolean showUpdate(
            Path file, Optional<String> artifact, UnaryOperator<String> change, PrintStream out) {
        PomVersions pom = PomVersions.PICKLER.read(file);
        Optional<PomVersions.Dependency> found = pom.versioned().stream()
                .filter(each ->
                        artifact.isEmpty() || artifact.equals(each.artifactId().map(String::strip)))
                .findFirst();
        if (found.isEmpty()) {
            out.println("No dependency "
                    + artifact.map(name -> "called " + name + " ").orElse("") + "states a version.");
            return false;
        }
        byte[] original = bytesOf(file);
        byte[] updated = PomVersions.PICKLER.update(original, pom.withVersionOf(found.get(), change));

        LineDifference difference = LineDifference.between(original, updated);
        out.println("With a new version of "
                + found.get().artifactId().orElse("").strip() + ", every byte stays but for this:");
        out.println("@@ line " + difference.line());
        difference.removed().forEach(line -> out.println("-" + line.stripTrailing()));
        difference.added().forEach(line -> out.println("+" + line.stripTrailing()));
        return true;
    }

    private static byte[] bytesOf(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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

package dev.brine.examples.pom;

import dev.brine.examples.pom.Project.Dependency;
import dev.brine.xml.XmlException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a POM into records, prints its dependencies, and writes it back to a file or the terminal. */
public final class PomDemo {
    private PomDemo() {}

    public static void main(String[] args) {
        System.exit(run(List.of(args), System.out, System.err));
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
        } catch (XmlException | UncheckedIOException e) {
            err.println(e.getMessage());
            return 1;
        }
    }

    private static void printDependencies(Project project, PrintStream out) {
        print("Dependencies", Objects.requireNonNullElse(project.dependencies(), List.of()), out);
        Project.DependencyManagement managed = project.dependencyManagement();
        if (managed != null) {
            print("Managed dependencies", managed.dependencies(), out);
        }
    }

    private static void print(String heading, List<Dependency> dependencies, PrintStream out) {
        out.println(heading + ": " + dependencies.size());
        for (Dependency each : dependencies) {
            String scope = each.scope() == null ? "" : " (" + each.scope().strip() + ")";
            out.println("  " + joined(each.groupId(), each.artifactId(), each.version()) + scope);
        }
    }

    private static String joined(@Nullable String... parts) {
        return Stream.of(parts).filter(Objects::nonNull).map(String::strip).collect(Collectors.joining(":"));
    }
}

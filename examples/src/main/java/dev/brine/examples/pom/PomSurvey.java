package dev.brine.examples.pom;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlParser;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the demo's model over every POM below a folder, such as a local Maven repository. */
public final class PomSurvey {
    private enum Verdict {
        EQUAL,
        NOT_XML,
        FAILED
    }

    private PomSurvey() {}

    public static void main(String[] args) {
        System.exit(run(List.of(args), System.out));
    }

    static int run(List<String> args, PrintStream out) {
        if (args.size() != 1 || !Files.isDirectory(Path.of(args.get(0)))) {
            out.println("usage: examples/demo --all FOLDER");
            return 2;
        }
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        try {
            pomsBelow(Path.of(args.get(0))).forEach(file -> counts.merge(check(file, out), 1, Integer::sum));
        } catch (IOException | UncheckedIOException e) {
            out.println(e.getMessage());
            return 1;
        }
        out.println(counts.getOrDefault(Verdict.EQUAL, 0) + " read back equal, "
                + counts.getOrDefault(Verdict.FAILED, 0) + " failed, "
                + counts.getOrDefault(Verdict.NOT_XML, 0) + " not well-formed");
        return counts.containsKey(Verdict.EQUAL) && !counts.containsKey(Verdict.FAILED) ? 0 : 1;
    }

    static List<Path> pomsBelow(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().endsWith(".pom") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }

    private static Verdict check(Path file, PrintStream out) {
        Verdict onError = Verdict.NOT_XML;
        try {
            DocumentView original = PomFile.PARSER.parse(file);
            onError = Verdict.FAILED;
            PomFile pom = PomFile.read(original);
            DocumentView written = XmlParser.standard().parse(pom.toBytes());
            if (!PomFile.read(written).project().equals(pom.project())) {
                out.println(file + ": what was written reads back differently");
            } else if (!values(written).equals(values(original))) {
                out.println(file + ": what was written does not hold the same values as the original");
            } else {
                return Verdict.EQUAL;
            }
        } catch (XmlException e) {
            out.println(e.getMessage());
        }
        return onError;
    }

    /** Counts each text by the names that lead to it. Equal records alone would not show what both reads skipped. */
    private static Map<String, Long> values(DocumentView document) {
        return document.root()
                .descendants()
                .filter(element -> !element.hasChildren() && !element.text().isBlank())
                .collect(Collectors.groupingBy(leaf -> names(leaf) + "=" + leaf.text(), Collectors.counting()));
    }

    private static String names(ElementView element) {
        return element.parent().map(PomSurvey::names).orElse("") + "/" + element.name();
    }
}

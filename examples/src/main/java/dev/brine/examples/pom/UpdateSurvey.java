package dev.brine.examples.pom;

import dev.brine.xml.XmlException;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Updates every POM below a folder, such as a local Maven repository. No file is written. */
public final class UpdateSurvey {
    private enum Verdict {
        ONE_LINE,
        NO_VERSION,
        NOT_XML,
        FAILED
    }

    private UpdateSurvey() {}

    public static void main(String[] args) {
        System.exit(run(List.of(args), System.out));
    }

    static int run(List<String> args, PrintStream out) {
        if (args.size() != 1 || !Files.isDirectory(Path.of(args.get(0)))) {
            out.println("usage: examples/demo --update-all FOLDER");
            return 2;
        }
        Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
        try {
            for (Path file : PomSurvey.pomsBelow(Path.of(args.get(0)))) {
                counts.merge(check(file, out), 1, Integer::sum);
            }
        } catch (IOException | UncheckedIOException e) {
            out.println(e.getMessage());
            return 1;
        }
        out.println(counts.getOrDefault(Verdict.ONE_LINE, 0) + " changed in one line, "
                + counts.getOrDefault(Verdict.NO_VERSION, 0) + " unchanged with no version to raise, "
                + counts.getOrDefault(Verdict.FAILED, 0) + " failed, "
                + counts.getOrDefault(Verdict.NOT_XML, 0) + " not well-formed");
        return counts.containsKey(Verdict.ONE_LINE) && !counts.containsKey(Verdict.FAILED) ? 0 : 1;
    }

    private static Verdict check(Path file, PrintStream out) throws IOException {
        byte[] original = Files.readAllBytes(file);
        try {
            PomVersions pom = PomVersions.PICKLER.read(original);
            if (!Arrays.equals(original, PomVersions.PICKLER.update(original, pom))) {
                out.println(file + ": the value that was read changes the file");
                return Verdict.FAILED;
            }
            List<PomVersions.Dependency> versioned = pom.versioned();
            PomVersions raised = versioned.isEmpty()
                    ? pom.withVersion(PomVersions::raised)
                    : pom.withVersionOf(versioned.get(versioned.size() / 2), PomVersions::raised);
            if (raised.equals(pom)) {
                return Verdict.NO_VERSION;
            }
            byte[] updated = PomVersions.PICKLER.update(original, raised);
            LineDifference difference = LineDifference.between(original, updated);
            if (!PomVersions.PICKLER.read(updated).equals(raised)) {
                out.println(file + ": the update does not read as the new value");
            } else if (difference.removed().size() != 1 || difference.added().size() != 1) {
                out.println(file + ":" + difference.line() + ": more than one line has changed");
            } else {
                return Verdict.ONE_LINE;
            }
            return Verdict.FAILED;
        } catch (XmlException e) {
            out.println(file + ":" + e.getMessage());
            return PomFile.PARSER.tryParse(original).isSuccess() ? Verdict.FAILED : Verdict.NOT_XML;
        }
    }
}

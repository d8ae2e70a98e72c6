package dev.brine.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Asks libxml2's command about many documents in one run. It loads no DTD and uses no network. */
final class Xmllint {
    private static final String SEPARATOR = "separator.xml";

    /** {@code complaint} is the first error that xmllint printed, or empty. */
    record Verdict(boolean accepted, String complaint) {}

    private final Path folder;

    Xmllint(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        // Its one error marks where the messages about each document end.
        Files.writeString(folder.resolve(SEPARATOR), "<a/><a/>");
    }

    List<Verdict> judge(List<byte[]> documents) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("xmllint", "--nonet", "--nocatalogs", "--noout", "--timing"));
        for (int i = 0; i < documents.size(); i++) {
            Files.write(folder.resolve(i + ".xml"), documents.get(i));
            command.addAll(List.of(i + ".xml", SEPARATOR));
        }
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
        process.waitFor();
        List<String> reports = List.of(output.split(SEPARATOR + ":1: .*\n.*\n.*\n", -1));
        if (reports.size() != documents.size() + 1) {
            throw new IOException("xmllint reported on " + (reports.size() - 1) + " of " + documents.size() + " files");
        }
        return reports.stream().limit(documents.size()).map(Xmllint::verdict).toList();
    }

    /** Only a well-formed document is kept and then freed. A namespace error is printed but does not stop that. */
    private static Verdict verdict(String report) {
        boolean kept = report.contains("Freeing took");
        String marker = kept ? "namespace error :" : "error :";
        String complaint = report.lines()
                .filter(line -> line.contains(marker) && !line.contains("validity error"))
                .map(line ->
                        line.substring(line.indexOf(marker) + marker.length()).strip())
                .findFirst()
                .orElse("");
        return new Verdict(kept && complaint.isEmpty(), complaint);
    }
}

package dev.brine.xml.parser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** One case of the W3C suite, from the table {@code cases.tsv}. */
record SuiteCase(
        String id, boolean wellFormed, boolean external, boolean namespaces, Path input, Optional<Path> canonical) {

    static List<SuiteCase> in(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("cases.tsv")).stream()
                .skip(1)
                .map(line -> fromRow(folder, line.split("\t", -1)))
                .toList();
    }

    private static SuiteCase fromRow(Path folder, String[] row) {
        return new SuiteCase(
                row[0],
                row[1].equals("accept"),
                row[2].equals("yes"),
                row[3].equals("yes"),
                folder.resolve(row[4]),
                row[5].equals("-") ? Optional.empty() : Optional.of(folder.resolve(row[5])));
    }
}

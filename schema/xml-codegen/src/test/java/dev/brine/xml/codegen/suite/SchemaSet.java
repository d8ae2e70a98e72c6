package dev.brine.xml.codegen.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Schemas that are generated together, and documents that are valid by them. */
public record SchemaSet(String name, List<Path> schemas, List<Path> catalogs, List<Path> instances) {
    /**
     * The sets in a table, or in a folder's {@code sets.tsv}. After a header, each row has a name and three lists of
     * relative paths, each separated by spaces, or {@code -} if empty.
     */
    public static List<SchemaSet> in(Path place) throws IOException {
        Path table = (Files.isDirectory(place) ? place.resolve("sets.tsv") : place).toAbsolutePath();
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(row -> new SchemaSet(row[0], paths(table, row[1]), paths(table, row[2]), paths(table, row[3])))
                .toList();
    }

    private static List<Path> paths(Path table, String cell) {
        return cell.equals("-")
                ? List.of()
                : Stream.of(cell.split(" ")).map(table::resolveSibling).toList();
    }
}

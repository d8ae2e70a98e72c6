package dev.brine.xml.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.brine.xml.Document;
import dev.brine.xml.XmlException;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares Brine with the JDK's parser on every .xml and .pom file below {@code -Dbrine.files=FOLDER}. */
class JdkAgreementTest {
    @Test
    void bothGiveTheSameTreeOrBothRefuse() throws Exception {
        String folder = System.getProperty("brine.files", "");
        assumeFalse(folder.isEmpty(), "no folder was given with -Dbrine.files=FOLDER");
        List<Path> files = filesBelow(Path.of(folder));
        assertFalse(files.isEmpty(), "no files below " + folder);
        List<Path> different = new ArrayList<>();
        for (Path file : files) {
            if (!brineTree(file).equals(JdkTree.of(file))) {
                different.add(file);
            }
        }
        System.out.println(files.size() + " files, " + different.size() + " read differently");
        assertEquals(List.of(), different);
    }

    private static List<Path> filesBelow(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(
                            file -> Files.isRegularFile(file) && file.toString().matches(".*\\.(xml|pom)"))
                    .toList();
        }
    }

    private static Optional<Document> brineTree(Path file) {
        try {
            return Optional.of(XmlParser.standard().parse(file).toDocument().withDoctype(null));
        } catch (XmlException refused) {
            System.out.println("refused: " + refused.getMessage());
            return Optional.empty();
        }
    }
}

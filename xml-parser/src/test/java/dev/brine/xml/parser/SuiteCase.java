package dev.brine.xml.parser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** One case of the W3C suite, from a table {@code cases.tsv} or else from the suite's catalogue {@code xmlconf.xml}. */
record SuiteCase(
        String id, boolean wellFormed, boolean external, boolean namespaces, Path input, Optional<Path> canonical) {

    static List<SuiteCase> in(Path folder) throws IOException {
        Path table = folder.resolve("cases.tsv");
        if (Files.exists(table)) {
            return Files.readAllLines(table).stream()
                    .skip(1)
                    .map(line -> fromRow(folder, line.split("\t", -1)))
                    .toList();
        }
        return XmlParser.standard()
                .withExternalEntities(ExternalEntities.under(folder))
                .parse(folder.resolve("xmlconf.xml"))
                .root()
                .descendants()
                .filter(SuiteCase::applies)
                .map(test -> fromCatalogue(baseOf(test, folder), test))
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

    /** Leaves out XML 1.1, earlier editions, and errors that a processor need not report. */
    private static boolean applies(ElementView test) {
        return test.name().local().equals("TEST")
                && !value(test, "TYPE", "").equals("error")
                && !value(test, "RECOMMENDATION", "").endsWith("1.1")
                && value(test, "VERSION", "1.0").contains("1.0")
                && value(test, "EDITION", "5").contains("5");
    }

    private static SuiteCase fromCatalogue(Path base, ElementView test) {
        return new SuiteCase(
                value(test, "ID", ""),
                !value(test, "TYPE", "").equals("not-wf"),
                !value(test, "ENTITIES", "none").equals("none"),
                value(test, "NAMESPACE", "yes").equals("yes"),
                base.resolve(value(test, "URI", "")),
                test.attributeValue("OUTPUT").map(base::resolve));
    }

    private static Path baseOf(ElementView element, Path folder) {
        Path outer = element.parent().map(parent -> baseOf(parent, folder)).orElse(folder);
        return outer.resolve(value(element, "xml:base", ""));
    }

    private static String value(ElementView element, String attribute, String otherwise) {
        return element.attributeValue(attribute).orElse(otherwise);
    }
}

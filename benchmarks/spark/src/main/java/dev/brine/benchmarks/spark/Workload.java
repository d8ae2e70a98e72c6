package dev.brine.benchmarks.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlParser;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Input that holds the records of a real file a whole number of times, so that its rows are known from one copy. */
record Workload(String title, Path folder, int copies, long bytes) {
    static List<byte[]> records(Path file, String rowTag) {
        try (Stream<ElementView> records =
                XmlParser.standard().withNamespaces(false).elements(file, rowTag)) {
            return records.map(ElementView::outerBytes).toList();
        }
    }

    /** Writes enough copies for {@code leastBytes}, and starts another file after each {@code fileBytes}. */
    static Workload write(List<byte[]> records, long leastBytes, long fileBytes, Path folder) throws IOException {
        long copyBytes = records.stream().mapToLong(record -> record.length + 1).sum();
        int copies = (int) ((leastBytes + copyBytes - 1) / copyBytes);
        Files.createDirectories(folder);
        int files = 0;
        long bytes = 0;
        for (long next = 0, all = (long) copies * records.size(); next < all; files++) {
            Path file = folder.resolve(files + ".xml");
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<records>\n".getBytes(UTF_8));
                for (long written = 0; written < fileBytes && next < all; next++) {
                    byte[] record = records.get((int) (next % records.size()));
                    out.write(record);
                    out.write('\n');
                    written += record.length + 1;
                }
                out.write("</records>\n".getBytes(UTF_8));
            }
            bytes += Files.size(file);
        }
        String title = files == 1
                ? "One file of %,d MB".formatted(bytes / 1_000_000)
                : "%,d files of %,d KB".formatted(files, bytes / files / 1000);
        return new Workload(title, folder, copies, bytes);
    }
}

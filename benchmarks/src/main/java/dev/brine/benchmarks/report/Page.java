package dev.brine.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Puts results into the manual's performance page. */
public final class Page {
    private static final String END = "<!-- end of table -->";

    private Page() {}

    /** Redraws the chart and replaces each marked table of the page. The text between the tables stays. */
    public static void publish(Results results, Path docs) throws IOException {
        Path page = docs.resolve("performance.md");
        String text = Files.readString(page);
        Map<String, String> tables = new Report(results).tables();
        tables.remove(Report.BASELINE);
        for (Map.Entry<String, String> table : tables.entrySet()) {
            text = withTable(text, table.getKey(), table.getValue());
        }
        Files.writeString(page, text);
        Files.writeString(docs.resolve("performance.svg"), Chart.of(results));
    }

    static String withTable(String page, String title, String table) {
        String start = "<!-- table: " + title + " -->";
        int from = page.indexOf(start);
        int to = page.indexOf(END, from);
        if (from < 0 || to < 0) {
            throw new IllegalStateException("the page needs the lines " + start + " and " + END);
        }
        return page.substring(0, from) + start + "\n\n" + table + "\n" + page.substring(to);
    }
}

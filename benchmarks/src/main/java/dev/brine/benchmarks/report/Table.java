package dev.brine.benchmarks.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Markdown table, padded so that it reads in a terminal too. */
final class Table {
    private final int textColumns;
    private final List<List<String>> rows = new ArrayList<>();

    /** The text columns are aligned left, and the figures after them right. */
    Table(List<String> textHeadings, List<String> figureHeadings) {
        textColumns = textHeadings.size();
        rows.add(Stream.concat(textHeadings.stream(), figureHeadings.stream()).toList());
    }

    /** A row with no figure is left out. */
    void add(List<String> texts, List<String> figures) {
        if (!figures.stream().allMatch(String::isEmpty)) {
            rows.add(Stream.concat(texts.stream(), figures.stream()).toList());
        }
    }

    /** The table, or nothing if it has no rows. */
    String render() {
        if (rows.size() == 1) {
            return "";
        }
        List<String> rule = IntStream.range(0, rows.get(0).size())
                .mapToObj(column -> "-".repeat(width(column) - 1) + (column < textColumns ? "-" : ":"))
                .toList();
        return line(rows.get(0))
                + line(rule)
                + rows.stream().skip(1).map(this::line).collect(joining());
    }

    private String line(List<String> cells) {
        return columns().mapToObj(column -> pad(cells.get(column), column)).collect(joining(" | ", "| ", " |\n"));
    }

    private String pad(String cell, int column) {
        String padding = " ".repeat(width(column) - cell.length());
        return column < textColumns ? cell + padding : padding + cell;
    }

    private int width(int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).reduce(3, Math::max);
    }

    /** A column with nothing under its heading is left out. */
    private IntStream columns() {
        return IntStream.range(0, rows.get(0).size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()));
    }
}

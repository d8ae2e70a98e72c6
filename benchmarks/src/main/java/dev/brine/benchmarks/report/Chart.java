package dev.brine.benchmarks.report;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.render.XmlRenderer;
import java.util.ArrayList;
import java.util.List;

/** Draws the main ratios as SVG: a bar from 1 to the mean and a mark at the worst file, on a logarithmic scale. */
final class Chart {
    private static final String SVG = "http://www.w3.org/2000/svg";
    private static final String TITLE = "Brine's speed as a multiple of a peer's (right of 1× is faster)";
    private static final List<String> BAR_COLOURS = List.of("#1b6f8a", "#8fc3d4", "#c9a227");
    private static final String INK = "#1f2328";
    private static final String FAINT_INK = "#59636e";
    private static final String WORST_COLOUR = "#c2410c";
    private static final int WIDTH = 860;
    private static final int PLOT_LEFT = 280;
    private static final int PLOT_RIGHT = WIDTH - 50;
    private static final int PLOT_TOP = 80;
    private static final int ROW_HEIGHT = 40;
    private static final double BARS_HEIGHT = 28;

    private final Results results;
    private final List<String> jdks;
    private final List<Headline> rows;
    private final List<Node> shapes = new ArrayList<>();

    /** The ends of the axis, as powers of two. */
    private final int lowest;

    private final int highest;

    private Chart(Results results) {
        this.results = results;
        jdks = results.distinct(Sample::jdk);
        rows = Headline.MAIN.stream()
                .filter(row -> jdks.stream()
                        .anyMatch(jdk -> row.mean(results.onJdk(jdk)).isPresent()))
                .toList();
        double min = 1;
        double max = 2;
        for (Headline row : rows) {
            for (String jdk : jdks) {
                Results oneJdk = results.onJdk(jdk);
                min = Math.min(
                        min, row.worst(oneJdk).map(Comparison.Worst::ratio).orElse(min));
                max = Math.max(max, row.mean(oneJdk).map(Spread::median).orElse(max));
            }
        }
        lowest = (int) Math.floor(log2(min));
        highest = (int) Math.ceil(log2(max));
    }

    static String of(Results results) {
        return new Chart(results).draw();
    }

    private String draw() {
        int bottom = PLOT_TOP + rows.size() * ROW_HEIGHT;
        int height = bottom + 32;
        shapes.add(shape("title").withNodes(List.of(Text.of(TITLE))));
        box(0, 0, WIDTH, height, "#ffffff");
        label(16, 30, "start", 17, INK, TITLE);
        legend();
        for (int power = lowest; power <= highest; power++) {
            double ratio = Math.pow(2, power);
            box(x(ratio) - 0.5, PLOT_TOP - 6, 1, bottom - PLOT_TOP + 6, power == 0 ? INK : "#d8dee4");
            label(x(ratio), bottom + 18, "middle", 12, FAINT_INK, Report.decimal(ratio, Math.max(0, -power)) + "×");
        }
        for (int i = 0; i < rows.size(); i++) {
            row(rows.get(i), PLOT_TOP + i * ROW_HEIGHT);
        }
        Element svg = shape("svg", "width", WIDTH, "height", height, "font-family", "sans-serif", "role", "img")
                .withAttribute("viewBox", "0 0 " + WIDTH + " " + height);
        return XmlRenderer.pretty().toXml(svg.withNodes(shapes));
    }

    private void legend() {
        int x = PLOT_LEFT;
        for (int i = 0; i < jdks.size(); i++, x += 150) {
            box(x, 47, 12, 12, colour(i));
            label(x + 18, 58, "start", 12, INK, "mean, JDK " + jdks.get(i));
        }
        box(x, 45, 2, 16, WORST_COLOUR);
        label(x + 10, 58, "start", 12, INK, "worst file");
    }

    private void row(Headline row, int top) {
        label(16, top + 12, "start", 13, INK, row.job());
        label(16, top + 27, "start", 11, FAINT_INK, "beside " + row.beside());
        double thickness = BARS_HEIGHT / jdks.size();
        for (int i = 0; i < jdks.size(); i++) {
            double y = top + i * thickness;
            String colour = colour(i);
            Results oneJdk = results.onJdk(jdks.get(i));
            row.mean(oneJdk).ifPresent(mean -> bar(mean.median(), y, thickness, colour));
            row.worst(oneJdk).ifPresent(worst -> box(x(worst.ratio()) - 1, y, 2, thickness - 1, WORST_COLOUR));
        }
    }

    private void bar(double ratio, double y, double thickness, String colour) {
        box(Math.min(x(1), x(ratio)), y, Math.abs(x(ratio) - x(1)), thickness - 1, colour);
        // The figure stands clear of the bar and the axis.
        label(x(Math.max(ratio, 1)) + 6, y + thickness / 2 + 3.5, "start", 11, INK, Report.decimal(ratio, 2));
    }

    private double x(double ratio) {
        return PLOT_LEFT + (PLOT_RIGHT - PLOT_LEFT) * (log2(ratio) - lowest) / (highest - lowest);
    }

    private void box(double x, double y, double width, double height, String colour) {
        shapes.add(shape("rect", "x", x, "y", y, "width", width, "height", height, "fill", colour));
    }

    private void label(double x, double y, String anchor, int size, String colour, String text) {
        shapes.add(shape("text", "x", x, "y", y, "text-anchor", anchor, "font-size", size, "fill", colour)
                .withNodes(List.of(Text.of(text))));
    }

    private static Element shape(String name, Object... namesAndValues) {
        Element shape = Element.of(Name.of(SVG, name));
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            String text = value instanceof Double number ? Report.decimal(number, 1) : value.toString();
            shape = shape.withAttribute(namesAndValues[i].toString(), text);
        }
        return shape;
    }

    private static String colour(int jdk) {
        return BAR_COLOURS.get(jdk % BAR_COLOURS.size());
    }

    private static double log2(double value) {
        return Math.log(value) / Math.log(2);
    }
}

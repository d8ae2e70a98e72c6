package dev.brine.benchmarks.query;

import dev.brine.benchmarks.input.Input;
import java.util.List;
import java.util.Map;

/**
 * The query for one file. Its prefixes are the file's own, and {@code d} stands for the file's default namespace.
 *
 * @param selectsNodes false if it gives a string or a number
 */
record Query(Input input, String text, Map<String, String> namespaces, boolean selectsNodes) {
    static final List<Query> ALL = List.of(
            new Query(
                    Input.GIO,
                    "//d:class[d:implements/@name = 'Initable']/d:method/@c:identifier",
                    Map.of(
                            "d", "http://www.gtk.org/introspection/core/1.0",
                            "c", "http://www.gtk.org/introspection/c/1.0"),
                    true),
            new Query(
                    Input.FREEDESKTOP,
                    "/d:mime-info/d:mime-type[d:glob/@pattern = '*.png']/d:comment[not(@xml:lang)]",
                    Map.of("d", "http://www.freedesktop.org/standards/shared-mime-info"),
                    true),
            nodes(Input.GL, "/registry/commands/command[count(param) > 8]/proto/name/text()"),
            value(Input.ISO, "string(//iso_639_3_entry[@id = 'deu']/@name)"),
            nodes(Input.JAPANESE, "//annotation[contains(., '顔')][not(@type)]/@cp"),
            value(Input.FONT, "sum(//glyph[@horiz-adv-x > 1536]/@horiz-adv-x)"),
            new Query(
                    Input.WALLPAPER,
                    "count(//d:g//d:path[string-length(@d) > 100 or @transform])",
                    Map.of("d", "http://www.w3.org/2000/svg"),
                    false),
            nodes(
                    Input.NES,
                    "//software[starts-with(publisher, 'Konami')]//dataarea[last()]/@name | //software[1]/year"),
            new Query(
                    Input.SSG,
                    "//xccdf-1.2:Rule[@severity = 'high']/ancestor::xccdf-1.2:Group[1]/xccdf-1.2:title",
                    Map.of("xccdf-1.2", "http://checklists.nist.gov/xccdf/1.2"),
                    true),
            nodes(Input.MAP, "//way/tag[@k = 'highway']/preceding-sibling::nd[1]/@ref"));

    static Query on(Input input) {
        return ALL.stream().filter(query -> query.input == input).findFirst().orElseThrow();
    }

    boolean hasDefaultNamespace() {
        return namespaces.containsKey("d");
    }

    /** The query for a library that knows no namespaces, and matches names as the file spells them. */
    String asSpelled() {
        return text.replaceAll("(?<=[/\\[])d:", "");
    }

    private static Query nodes(Input input, String text) {
        return new Query(input, text, Map.of(), true);
    }

    private static Query value(Input input, String text) {
        return new Query(input, text, Map.of(), false);
    }
}

package dev.brine.benchmarks.input;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;

/** A paragraph or a listing of the handbook, as runs of text that each have one style. */
record Paragraph(List<Run> runs) {
    enum Style {
        PLAIN,
        COMMAND,
        LITERAL,
        EMPHASIS,
        LINK,
        LISTING
    }

    /** The target is empty unless the run is a link. */
    record Run(Style style, String text, String target) {}

    String render(Function<Run, String> markup) {
        return runs.stream().map(markup).collect(joining()).strip();
    }

    String text() {
        return render(Run::text);
    }

    static String html(List<Paragraph> paragraphs) {
        return paragraphs.stream().map(Paragraph::html).collect(joining("\n\n", "", "\n"));
    }

    String html() {
        String inner = render(Paragraph::htmlOf);
        return inner.startsWith("<pre>") ? inner : "<p>" + inner + "</p>";
    }

    private static String htmlOf(Run run) {
        String text = Escaping.text(run.text());
        return switch (run.style()) {
            case PLAIN -> text;
            case COMMAND, LITERAL -> "<code>" + text + "</code>";
            case EMPHASIS -> "<em>" + text + "</em>";
            case LINK -> "<a href=\"" + Escaping.attribute(run.target()) + "\" rel=\"nofollow\">" + text + "</a>";
            case LISTING -> "<pre><code>" + text + "</code></pre>";
        };
    }
}

package dev.brine.benchmarks.input;

import dev.brine.benchmarks.input.Paragraph.Run;
import java.util.List;

/** Makes an article in JATS: mixed content with no indentation, and numeric references for all beyond ASCII. */
final class JournalArticle {
    private static final int HIGHEST_ASCII = 0x7F;

    private JournalArticle() {}

    static String of(List<Section> sections) {
        StringBuilder xml = new StringBuilder(
                "<article xmlns:xlink=\"http://www.w3.org/1999/xlink\" article-type=\"research-article\"><body>");
        int number = 0;
        for (Section section : sections) {
            xml.append("<sec id=\"s%s\"><title>%s</title>".formatted(++number, Escaping.text(section.title())));
            for (Paragraph paragraph : section.paragraphs()) {
                xml.append("<p>").append(paragraph.render(JournalArticle::jats)).append("</p>");
            }
            xml.append("</sec>");
        }
        return Escaping.above(HIGHEST_ASCII, xml + "</body></article>\n");
    }

    private static String jats(Run run) {
        String text = Escaping.text(run.text());
        return switch (run.style()) {
            case PLAIN -> text.replace('\'', '’');
            case COMMAND, LITERAL -> "<monospace>" + text + "</monospace>";
            case EMPHASIS -> "<italic>" + text + "</italic>";
            case LINK ->
                "<ext-link ext-link-type=\"uri\" xlink:href=\"%s\">%s</ext-link>"
                        .formatted(Escaping.attribute(run.target()), text);
            case LISTING -> "<preformat>" + text + "</preformat>";
        };
    }
}

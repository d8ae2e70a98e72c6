package dev.brine.benchmarks.input;

import static java.time.format.DateTimeFormatter.RFC_1123_DATE_TIME;

import java.util.List;

/** Makes an RSS feed of a blog: each section whole in one CDATA section, with emoji added as four-byte characters. */
final class BlogFeed {
    private static final int PARAGRAPHS_PER_EMOJI = 3;
    private static final int FIRST_EMOJI = 0x1F600;
    private static final int EMOJI = 64;
    private static final String POST = """
            <item>
              <title><![CDATA[%s]]></title>
              <link>https://example.org/posts/%s</link>
              <pubDate>%s</pubDate>
              <description><![CDATA[%s]]></description>
            </item>
            """;

    private BlogFeed() {}

    static String of(List<Section> sections) {
        Filler filler = new Filler();
        StringBuilder xml =
                new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rss version=\"2.0\"><channel>\n");
        for (Section section : sections) {
            StringBuilder html = new StringBuilder();
            for (List<Paragraph> piece : section.pieces(PARAGRAPHS_PER_EMOJI)) {
                html.append(Paragraph.html(piece)).appendCodePoint(FIRST_EMOJI + filler.below(EMOJI));
            }
            xml.append(POST.formatted(section.title(), filler.hash(), RFC_1123_DATE_TIME.format(filler.time()), html));
        }
        return xml + "</channel></rss>\n";
    }
}

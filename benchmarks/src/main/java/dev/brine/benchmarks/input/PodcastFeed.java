package dev.brine.benchmarks.input;

import static java.time.format.DateTimeFormatter.RFC_1123_DATE_TIME;

import java.util.List;

/** Makes an RSS feed of a podcast: short elements in several namespaces, and notes in CDATA. */
final class PodcastFeed {
    private static final int PARAGRAPHS_PER_EPISODE = 4;
    private static final String HEAD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom" \
            xmlns:content="http://purl.org/rss/1.0/modules/content/" \
            xmlns:itunes="http://www.itunes.com/dtds/podcast-1.0.dtd">
              <channel>
                <title>The Handbook, read aloud</title>
                <atom:link href="https://example.org/feed" rel="self" type="application/rss+xml"/>
            """;
    private static final String EPISODE = """
                <item>
                  <title>%1$s</title>
                  <guid isPermaLink="false">%2$s</guid>
                  <pubDate>%3$s</pubDate>
                  <link>https://example.org/episodes/%4$s</link>
                  <enclosure url="https://example.org/audio/%2$s.mp3?episode=%4$s&amp;from=feed" length="%5$s" \
            type="audio/mpeg"/>
                  <itunes:title>%1$s</itunes:title>
                  <itunes:episode>%4$s</itunes:episode>
                  <itunes:episodeType>full</itunes:episodeType>
                  <itunes:duration>%6$s</itunes:duration>
                  <itunes:explicit>false</itunes:explicit>
                  <itunes:image href="https://example.org/covers/%2$s.jpg"/>
                  <description>%7$s</description>
                  <content:encoded><![CDATA[%8$s]]></content:encoded>
                </item>
            """;

    private PodcastFeed() {}

    static String of(List<Section> sections) {
        Filler filler = new Filler();
        StringBuilder xml = new StringBuilder(HEAD);
        int episode = 0;
        for (Section section : sections) {
            for (List<Paragraph> notes : section.pieces(PARAGRAPHS_PER_EPISODE)) {
                xml.append(EPISODE.formatted(
                        Escaping.text(section.title()),
                        filler.hash(),
                        RFC_1123_DATE_TIME.format(filler.time()),
                        ++episode,
                        filler.below(90_000_000),
                        filler.below(7200),
                        Escaping.text(notes.get(0).text()),
                        Paragraph.html(notes)));
            }
        }
        return xml + "  </channel>\n</rss>\n";
    }
}

package dev.brine.benchmarks.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.brine.benchmarks.input.Paragraph.Run;
import java.util.List;

/** Makes a MediaWiki export: for each section an article in escaped wikitext, and a redirect to it. */
final class WikiDump {
    private static final String HEAD = """
            <mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/" version="0.11" xml:lang="en">
              <siteinfo>
                <sitename>Handbook</sitename>
                <dbname>handbook</dbname>
                <case>first-letter</case>
              </siteinfo>
            """;
    private static final String PAGE = """
              <page>
                <title>%s</title>
                <ns>0</ns>
                <id>%s</id>%s
                <revision>
                  <id>%s</id>
                  <parentid>%s</parentid>
                  <timestamp>%s</timestamp>
                  <contributor>
                    <username>Editor %s</username>
                    <id>%<s</id>
                  </contributor>
                  <comment>/* %s */ copy edit</comment>
                  <origin>%4$s</origin>
                  <model>wikitext</model>
                  <format>text/x-wiki</format>
                  <text bytes="%s" xml:space="preserve">%s</text>
                  <sha1>%s</sha1>
                </revision>
              </page>
            """;

    private final Filler filler = new Filler();
    private final StringBuilder xml = new StringBuilder(HEAD);
    private int pages;

    private WikiDump() {}

    static String of(List<Section> sections) {
        WikiDump dump = new WikiDump();
        for (Section section : sections) {
            String title = section.title();
            String wikitext = section.paragraphs().stream()
                    .map(paragraph -> paragraph.render(WikiDump::wikitext))
                    .collect(joining("\n\n"));
            dump.page(title, "", wikitext);
            dump.page(
                    "Handbook/" + title,
                    "\n    <redirect title=\"" + Escaping.attribute(title) + "\" />",
                    "#REDIRECT [[" + title + "]]");
        }
        return dump.xml + "</mediawiki>\n";
    }

    private void page(String title, String redirect, String wikitext) {
        long revision = 1_000_000_000L + filler.below(200_000_000);
        xml.append(PAGE.formatted(
                Escaping.text(title),
                ++pages,
                redirect,
                revision,
                revision - filler.below(1_000_000),
                filler.time().toInstant(),
                filler.below(40_000_000),
                Escaping.text(title),
                wikitext.getBytes(UTF_8).length,
                Escaping.textAndQuotes(wikitext),
                filler.hash()));
    }

    private static String wikitext(Run run) {
        return switch (run.style()) {
            case PLAIN -> run.text();
            case COMMAND -> "<code>" + run.text() + "</code>";
            case LITERAL -> "\"" + run.text() + "\"";
            case EMPHASIS -> "''" + run.text() + "''";
            case LINK -> "[[" + run.text() + "]]<ref>{{cite web |url=" + run.target() + "}}</ref>";
            case LISTING -> "<syntaxhighlight lang=\"console\">\n" + run.text() + "</syntaxhighlight>";
        };
    }
}

package dev.brine.benchmarks.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.benchmarks.model.Forum;
import dev.brine.benchmarks.model.Wiki;
import dev.brine.xml.generic.Xml;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlParser;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class MadeFilesTest {
    private static final String PAGE = """
            <!DOCTYPE html SYSTEM "missing.dtd"><html><head><title>Q &amp; A</title></head><body><div class="para">
              Café: <code class="command">a &lt; b</code>
            </div><pre>one
            two</pre></body></html>""";
    private static final String HTML = "<p>Café: <code>a &lt; b</code></p>\n\n<pre><code>one\ntwo</code></pre>\n";

    private final List<Section> sections;

    MadeFilesTest() throws IOException {
        sections = List.of(Handbook.section(PAGE.getBytes(UTF_8)));
    }

    @Test
    void theWikiHasAnArticleAndItsRedirect() {
        List<Wiki.Page> pages = Xml.fromXml(WikiDump.of(sections), Wiki.class).pages();

        assertEquals(
                "Café: <code>a < b</code>\n\n<syntaxhighlight lang=\"console\">\none\ntwo</syntaxhighlight>",
                pages.get(0).revision().text().value());
        assertEquals(new Wiki.Redirect("Q & A"), pages.get(1).redirect());
    }

    @Test
    void aForumPostKeepsItsLineBreaksInAnAttribute() {
        assertEquals(
                HTML,
                Xml.fromXml(ForumDump.of(sections), Forum.class).posts().get(0).body());
    }

    @Test
    void thePodcastHoldsHtmlInCdata() {
        String feed = PodcastFeed.of(sections);

        assertTrue(feed.contains("<![CDATA[" + HTML + "]]>"), feed);
        assertEquals("Q & A", item(feed).children("title").get(0).text());
    }

    @Test
    void theBlogAddsAFourByteCharacter() {
        String text = item(BlogFeed.of(sections)).children("description").get(0).text();

        assertEquals(HTML, text.substring(0, HTML.length()));
        assertTrue(Character.isSupplementaryCodePoint(text.codePointAt(HTML.length())));
    }

    @Test
    void theArticleHasMixedContentAndNumericReferences() {
        String article = JournalArticle.of(sections);

        assertTrue(article.contains("<p>Caf&#xe9;: <monospace>a &lt; b</monospace></p>"), article);
    }

    @Test
    void aFileIsTheSameEachTime() {
        assertEquals(WikiDump.of(sections), WikiDump.of(sections));
    }

    @Test
    void aDoctypeIsCutWithItsInternalSubset() {
        byte[] document = "<!DOCTYPE a [\n<!ELEMENT a ANY>\n]><a>é</a>".getBytes(UTF_8);

        assertEquals("<a>é</a>", new String(Doctype.cut(document), UTF_8));
    }

    private static ElementView item(String feed) {
        return XmlParser.standard()
                .parse(feed)
                .root()
                .children()
                .get(0)
                .children("item")
                .get(0);
    }
}

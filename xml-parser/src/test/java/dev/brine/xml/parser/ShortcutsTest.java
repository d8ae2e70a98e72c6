package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.AnnotatedEvent;
import dev.brine.xml.Location;
import dev.brine.xml.XmlException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The shortcuts in counting lines, keeping paths, waiting for tokens and reading content must change no result. */
class ShortcutsTest {
    private static final XmlParser PARSER = XmlParser.standard();

    @Test
    void recordsAreLocatedAsByCountingEachCharacter() {
        List<String> parts = List.of("x", "plain text", "\t", "é", "🦉", "\u010A\u010D", "\n", "\r\n", "\r");
        Random random = new Random(1);
        for (int i = 0; i < 600; i++) {
            int kinds = 6 + random.nextInt(4);
            StringBuilder xml = new StringBuilder("<a>");
            List<String> expected = new ArrayList<>();
            for (int record = 0; record < 6; record++) {
                random.ints(random.nextInt(20), 0, kinds).forEach(part -> xml.append(parts.get(part)));
                String[] lines = xml.toString().split("\r\n|\r|\n", -1);
                expected.add(lines.length + ":"
                        + (lines[lines.length - 1].codePoints().count() + 1));
                xml.append("<r/>");
            }
            byte[] bytes = utf8(xml + "</a>");
            assertEquals(expected, places(PARSER.parse(bytes).root().children()));
            assertEquals(expected, places(PARSER.elements(bytes, "r").toList()));
            assertEquals(
                    expected,
                    places(PARSER.elements(Ways.trickle(bytes, 1 + i % 40), "r").toList()));
        }
    }

    @Test
    void pathsInAStreamAreThoseOfTheWholeDocument() {
        List<String> parts = List.of("<r/>", "<s/>", "<t><r/><r/></t>", "<t><s/><r/></t>", "<r xmlns='urn:r'/>");
        Random random = new Random(2);
        for (int i = 0; i < 200; i++) {
            StringBuilder xml = new StringBuilder("<a>");
            random.ints(12, 0, parts.size()).forEach(part -> xml.append(parts.get(part)));
            byte[] bytes = utf8(xml + "</a>");
            assertEquals(
                    PARSER.parse(bytes)
                            .root()
                            .descendants()
                            .filter(element -> element.name().local().equals("r"))
                            .map(ElementView::path)
                            .toList(),
                    PARSER.elements(bytes, name -> name.local().equals("r"))
                            .map(ElementView::path)
                            .toList());
        }
    }

    @Test
    void namesBeyondThoseCountedGetNoPosition() {
        StringBuilder xml = new StringBuilder("<a><r/>");
        for (int i = 1; i < 256; i++) {
            xml.append("<n").append(i).append("/>");
        }
        assertEquals(
                List.of("/a/r", "/a/s", "/a/s", "/a/r[2]"),
                PARSER.elements(
                                xml + "<s/><s/><r/></a>",
                                name -> name.local().length() == 1
                                        && !name.local().equals("a"))
                        .map(ElementView::path)
                        .toList());
    }

    @Test
    void aLongTokenArrivesWithItsLastChunk() {
        for (String token : List.of("<b c=\"%s\"/>", "<b c='%s'/>", "<!--%s-->", "<?p %s?>", "%s<")) {
            for (int length = 300; length < 340; length++) {
                byte[] xml = utf8("<a>" + token.replace("%s", "x>".repeat(20) + "x".repeat(length)));
                List<AnnotatedEvent<Location>> events = new ArrayList<>();
                XmlFeed feed = PARSER.feed(events::add);
                for (int p = 0; p < xml.length; p += 27) {
                    feed.feed(xml, p, Math.min(27, xml.length - p));
                }
                assertEquals(token.startsWith("<b") ? 3 : 2, events.size(), token);
            }
        }
    }

    @Test
    void aLongTagIsHeldToItsLimit() {
        String tag = "<b c='" + "x".repeat(100_000) + "'/>";
        byte[] xml = utf8("<a><b c=''/><b c=''/>" + tag + " ".repeat(300) + "</a>");
        XmlParser enough = PARSER.withLimit(Limit.TOKEN_BYTES, tag.length());
        assertEquals(
                enough.events(xml).toList(),
                enough.events(Ways.trickle(xml, 1 << 20)).toList());
        XmlParser tooLow = PARSER.withLimit(Limit.TOKEN_BYTES, tag.length() - 1);
        assertEquals(XmlException.Kind.LIMIT, Ways.refuseStreamed(tooLow, xml).kind());
    }

    @Test
    void oneSectionIsTheWholeTextOnlyIfItIsAlone() {
        ElementView root = PARSER.parse("<a><b><![CDATA[&é\r\n]]></b><b> <![CDATA[x]]></b><b><![CDATA[x]]> </b>"
                        + "<b><![CDATA[x]]><![CDATA[y]]></b><b><!--comment text--></b><b><![CDATA[]]></b></a>")
                .root();
        assertEquals(
                List.of("&é\n", " x", "x ", "xy", "", ""),
                root.children().stream().map(ElementView::ownText).toList());
    }

    @Test
    void aTreeLocatesAnUnknownEntityAsAViewDoes() {
        ElementView root = PARSER.withUnresolvedEntities(true)
                .parse("<a><b/><b><c d='1' e='&f;'/></b></a>")
                .root();
        ElementView inner = root.children().get(1).children().get(0);
        assertEquals(
                assertThrows(XmlException.class, () -> inner.attributeValue(1)).getMessage(),
                assertThrows(XmlException.class, root::toElement).getMessage());
    }

    private static List<String> places(List<ElementView> elements) {
        return elements.stream().map(element -> element.location().toString()).toList();
    }
}

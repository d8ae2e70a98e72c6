package dev.brine.xml.render;

import static dev.brine.xml.render.Writing.COMPACT;
import static dev.brine.xml.render.Writing.assertRefused;
import static dev.brine.xml.render.Writing.assertWrites;
import static dev.brine.xml.render.Writing.inRoot;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Element;
import dev.brine.xml.Event;
import dev.brine.xml.Text;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EscapingTest {
    private static final Event OPEN = Event.CdataStart.INSTANCE;
    private static final Event CLOSE = Event.CdataEnd.INSTANCE;

    @Test
    void whiteSpaceThatAParserWouldChangeBecomesReferences() {
        assertWrites(
                "<a v=\"p&#9;q&#10;r&#13;s\">x&#13;\ny\t</a>",
                inRoot(xml -> xml.attribute("v", "p\tq\nr\rs").text("x\r\ny\t")));
        assertWrites("<a><![CDATA[x]]>&#13;<![CDATA[\ny]]></a>", inRoot(xml -> xml.cdata("x\r\ny")));
    }

    @Test
    void markupStaysText() {
        assertWrites(
                "<a v=\"&lt;&amp;&gt;&quot;'\">&lt;&amp;&gt;\"'</a>",
                inRoot(xml -> xml.attribute("v", "<&>\"'").text("<&>\"'")));
    }

    @Test
    void theEndOfACdataSectionCannotBeMadeUp() {
        assertWrites("<a>a[b[0]]&gt;c</a>", inRoot(xml -> xml.text("a[b[0]]").text(">c")));
        assertWrites("<a><![CDATA[a[b[0]]]]><![CDATA[>c]]></a>", inRoot(xml -> xml.cdata("a[b[0]]>c")));
        assertWrites(
                "<a><![CDATA[a[b[0]]]><![CDATA[]>c]]></a>",
                inRoot(xml -> xml.cdata("a[b[0]").cdata("]>c")));
        assertWrites(
                "<a><![CDATA[]]]]]><![CDATA[>]]></a>",
                inRoot(xml -> xml.event(OPEN).text("]]").text("]").text(">").event(CLOSE)));
    }

    @Test
    void anEmptySectionIsKeptAndEmptyTextIsNot() {
        assertWrites("<a><![CDATA[]]></a>", inRoot(xml -> xml.cdata("")));
        assertWrites("<a><![CDATA[]]></a>", inRoot(xml -> xml.event(OPEN).event(CLOSE)));
        assertWrites("<a><b/></a>", inRoot(xml -> xml.text("").textElement("b", "")));
    }

    @ParameterizedTest
    @ValueSource(ints = {0x1B, 0, 0xFFFE, 0xFFFF, 0xD83E, 0xDD89})
    void aForbiddenCharacterIsNamedWithItsPath(int c) {
        String text = "x" + (char) c;
        String named = "U+%04X".formatted(c);
        assertRefused("/a", named, inRoot(xml -> xml.text(text)));
        assertRefused("/a", named, inRoot(xml -> xml.text(text + "y")));
        assertRefused("/a", named, inRoot(xml -> xml.cdata(text)));
        assertRefused("/a", named, inRoot(xml -> xml.event(OPEN).text(text).event(CLOSE)));
        assertRefused("/a", named, inRoot(xml -> xml.comment(text)));
        assertRefused("/a", named, inRoot(xml -> xml.instruction("t", text)));
        assertRefused("/a", named, inRoot(xml -> xml.namespace("p", text)));
        assertRefused("/a/@v", named, inRoot(xml -> xml.attribute("v", text).attribute("w", "")));
        assertRefused("/a/b[2]", named, inRoot(xml -> xml.textElement("b", 1).textElement("b", text)));
    }

    @Test
    void aSurrogatePairMaySpanCalls() {
        assertWrites("<a>x🦉y</a>", inRoot(xml -> xml.text("x\uD83E").text("").text("\uDD89y")));
        assertWrites(
                "<a><![CDATA[🦉]]></a>",
                inRoot(xml -> xml.event(OPEN).text("\uD83E").text("\uDD89").event(CLOSE)));
        assertRefused("/a", "U+D83E", inRoot(xml -> xml.text("\uD83E").text(1)));
        assertRefused("/a", "U+D83E", inRoot(xml -> xml.text("\uD83E").textElement("b", "\uDD89")));
    }

    @Test
    void replacementsAreEscapedAndCheckedLikeAnyText() {
        assertEquals(
                "<a v=\"\uFFFD\">\uFFFD<!--\uFFFD--></a>",
                COMPACT.withReplacement(0xFFFD)
                        .toXml(inRoot(
                                xml -> xml.attribute("v", "\0").text("\uD83E").comment("\1"))));
        assertEquals(
                "<a>&gt;<![CDATA[]]]]><![CDATA[>]]></a>",
                COMPACT.withReplacement('>').toXml(inRoot(xml -> xml.text("\0").cdata("]]\0"))));
        assertRefused(COMPACT.withReplacement('-'), "/a", "\"--\"", inRoot(xml -> xml.comment("-\0x")));
        assertThrows(IllegalArgumentException.class, () -> COMPACT.withReplacement(0));
    }

    @Test
    void whatTheCharsetLacksBecomesAReference() {
        XmlRenderer latin = COMPACT.withCharset(ISO_8859_1).withDeclaration(false);
        byte[] expected = "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><a>é&#x20AC;</a>".getBytes(ISO_8859_1);
        Element element = Element.of("a", Text.of("é€"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        latin.write(element, out);
        assertArrayEquals(expected, out.toByteArray());
        assertArrayEquals(expected, latin.toBytes(element));
        assertEquals("<a><![CDATA[é]]>&#x1F989;</a>", body(latin, inRoot(xml -> xml.cdata("é🦉"))));
    }

    @Test
    void whatTheCharsetWouldChangeBecomesAReference() {
        assertEquals(
                "<a>&#xA5;\\日</a>",
                body(COMPACT.withCharset(Charset.forName("Shift_JIS")), inRoot(xml -> xml.text("¥\\日"))));
    }

    @Test
    void whatTheCharsetLacksIsRefusedWhereReferencesDoNotWork() {
        XmlRenderer ascii = COMPACT.withCharset(US_ASCII);
        assertRefused(ascii, "/a", "US-ASCII lacks U+00E9", inRoot(xml -> xml.comment("é")));
        assertRefused(ascii, "/a", "US-ASCII lacks U+00E9", inRoot(xml -> xml.instruction("é", "")));
        assertRefused(ascii, "/a", "US-ASCII lacks U+00E9", inRoot(xml -> xml.namespace("é", "u")));
        assertRefused(ascii, "/a/é", "US-ASCII lacks U+00E9", inRoot(xml -> xml.textElement("é", "x")));
        assertRefused(ascii, "/a/@é", "US-ASCII lacks U+00E9", inRoot(xml -> xml.attribute("é", "x")));
        assertThrows(IllegalArgumentException.class, () -> COMPACT.withCharset(Charset.forName("x-JIS0208")));
    }

    @Test
    void longTextCrossesBuffers() {
        String text = "plain é 日 🦉 & ".repeat(9000) + "x".repeat(40_000);
        String escaped = text.replace("&", "&amp;");
        assertWrites(
                "<a v=\"" + escaped + "\">" + escaped + "</a>",
                inRoot(xml -> xml.attribute("v", text).text(text)));
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 9, 10, 999, 1000, Integer.MAX_VALUE, 1L << 31, -1, Long.MIN_VALUE, Long.MAX_VALUE})
    void numbersAreDecimal(long n) {
        assertWrites(
                "<a v=\"%s\">%<s<b>%<s</b></a>".formatted(n),
                inRoot(xml -> xml.attribute("v", n).text(n).textElement("b", n)));
    }

    @Test
    void aCharIsNotANumber() {
        assertWrites(
                "<a v=\"x\">&lt;<b>z</b></a>",
                inRoot(xml -> xml.attribute("v", 'x').text('<').textElement("b", 'z')));
    }

    @Test
    void aPredicateChoosesCdata() {
        XmlRenderer renderer =
                COMPACT.withCdata((element, text) -> element.local().equals("code"));
        assertEquals(
                "<a>&lt;<code><![CDATA[<]]></code><code> </code></a>",
                renderer.toXml(
                        inRoot(xml -> xml.text("<").textElement("code", "<").textElement("code", " "))));
    }

    private static String body(XmlRenderer renderer, Consumer<XmlWriter> content) {
        String xml = renderer.toXml(content);
        return xml.substring(xml.indexOf("?>") + 2);
    }
}

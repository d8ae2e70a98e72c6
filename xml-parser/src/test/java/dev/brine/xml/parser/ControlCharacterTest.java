package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.assertError;
import static dev.brine.xml.parser.Ways.read;
import static dev.brine.xml.parser.Ways.readAsTextToo;
import static dev.brine.xml.parser.Ways.refuse;
import static dev.brine.xml.parser.Ways.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.brine.xml.Comment;
import dev.brine.xml.Element;
import dev.brine.xml.Instruction;
import dev.brine.xml.Text;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlCharacterTest {
    private static final XmlParser STANDARD = XmlParser.standard();
    private static final XmlParser LENIENT = XmlParser.lenient();
    private static final String XML_11 = "<?xml version='1.1'?>";

    static IntStream controls() {
        return IntStream.range(1, ' ').filter(c -> c != '\t' && c != '\n' && c != '\r');
    }

    @ParameterizedTest
    @MethodSource("controls")
    void aReferenceNeedsVersion11OrTheLenientParser(int c) {
        String xml = "<d a='&#%d;'>&#x%x;[31m</d>".formatted(c, c);
        Element expected =
                Element.of("d").withAttribute("a", Character.toString(c)).withText(Character.toString(c) + "[31m");
        assertError(refuse(xml), "1:7", "declare version=\"1.1\"", "XmlParser.lenient()");
        assertEquals(expected, readAsTextToo(STANDARD, XML_11 + xml).root());
        assertEquals(expected, readAsTextToo(LENIENT, xml).root());
    }

    @ParameterizedTest
    @MethodSource("controls")
    void theLenientParserKeepsARawOneWhereverTextCanStand(int c) {
        String raw = Character.toString(c);
        String xml = "<d a='~\t~'>~<!--~--><?p ~?><![CDATA[~]]></d>".replace("~", raw);
        assertError(refuse(xml), "1:7", "XmlParser.lenient() reads it");
        assertError(refuse(XML_11 + xml), "1:28", "XmlParser.lenient() reads it");
        Element root = readAsTextToo(LENIENT, xml).root();
        assertEquals(Optional.of(raw + " " + raw), root.attributeValue("a"));
        assertEquals(List.of(Text.of(raw), Comment.of(raw), Instruction.of("p", raw), Text.cdata(raw)), root.nodes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "é", "日"})
    void longTextAndRepeatedTagsKeepThemAtEveryPlace(String filler) {
        List<String> values = IntStream.range(0, 70)
                .mapToObj(n -> filler.repeat(n) + "\b\u000B" + filler.repeat(70 - n) + "\u001F")
                .toList();
        StringBuilder xml = new StringBuilder("<d>");
        values.forEach(value -> xml.append("<r a='%s'>%<s</r>".formatted(value)));
        List<Element> rows = read(LENIENT, xml + "</d>").root().children();
        assertEquals(values, rows.stream().map(Element::text).toList());
        assertEquals(
                values,
                rows.stream().map(row -> row.attributeValue("a").orElseThrow()).toList());
        assertEquals(
                values,
                LENIENT.elements(xml + "</d>", "r").map(ElementView::text).toList());
    }

    @Test
    void entitiesAndDefaultsOfVersion11CanReferToThem() {
        String xml = "<!DOCTYPE d [<!ENTITY e '&#1;&#38;#2;'><!ATTLIST d b CDATA '&#3;&e;'>]><d a='&e;'>&e;</d>";
        Element expected = Element.of("d")
                .withAttribute("a", "\1\2")
                .withAttribute("b", "\3\1\2")
                .withText("\1\2");
        assertEquals(expected, read(XML_11 + xml).root());
        assertEquals(expected, read(LENIENT, xml).root());
        assertError(refuse(xml), "1:26", "U+0001");
    }

    @Test
    void anExternalEntityOfVersion11TakesOnlyReferences() {
        String xml = XML_11 + "<!DOCTYPE d [<!ENTITY e SYSTEM 'e'>]><d>&e;</d>";
        assertEquals("\1", read(including(STANDARD, "&#1;"), xml).root().text());
        assertError(refuse(including(STANDARD, "\1"), xml), "1:62", "U+0001", "XmlParser.lenient()");
        assertEquals("\1", read(including(LENIENT, "\1"), xml).root().text());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<d>&#0;</d>",
                "<d>\0</d>",
                "<d a='\0'/>",
                "<d>&#xFFFE;</d>",
                "<d>\uFFFF</d>",
                "<d>&#xD800;</d>",
                "<d\b/>",
                "<d \f a=''/>",
                "<d></d\u000B>"
            })
    void noParserTakesNulOrAControlInMarkupAndNoneIsAdvised(String xml) {
        for (XmlParser parser : List.of(STANDARD, LENIENT)) {
            for (String declaration : List.of("", XML_11)) {
                String reason = refuse(parser, declaration + xml).reason();
                assertFalse(reason.contains("lenient") || reason.contains("1.1"), reason);
            }
        }
    }

    @Test
    void theRestOfVersion11IsReadByTheRulesOf10() {
        String text = "a\u0085b\u2028c\u007F\u0080";
        assertEquals(text, read(XML_11 + "<d>" + text + "</d>").root().text());
        assertError(refuse(XML_11 + "<d xmlns:p=''/>"), "1:25", "empty namespace name");
        assertError(refuse("<?xml version='1.2'?><d>&#1;</d>"), "1:25", "U+0001");
    }

    private static XmlParser including(XmlParser parser, String entity) {
        return parser.withExternalEntities((id, publicId) -> Optional.of(new ByteArrayInputStream(utf8(entity))));
    }
}

package dev.brine.xml.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Comment;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Instruction;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class XmlEditorTest {
    private static final Element N = Element.of("n");
    private static final Element NESTED = Element.of("n", Element.of("m", Text.of("1")));

    /** Finds the first element with a local name. */
    private record Doc(ElementView root) {
        ElementView at(String local) {
            return Stream.concat(Stream.of(root), root.descendants())
                    .filter(element -> element.name().local().equals(local))
                    .findFirst()
                    .orElseThrow();
        }

        NodeView node(int index) {
            return root.contents().get(index);
        }
    }

    private static XmlEditor edited(String xml, BiConsumer<XmlEditor, Doc> edits) {
        XmlEditor editor = XmlEditor.of(XmlParser.standard().parse(xml));
        edits.accept(editor, new Doc(editor.document().root()));
        return editor;
    }

    private static void check(String before, BiConsumer<XmlEditor, Doc> edits, String after) {
        XmlEditor editor = edited(before, edits);
        assertEquals(after, editor.toXml());
        assertEquals(
                XmlParser.standard().parse(after).toDocument(), editor.toView().toDocument());
    }

    private static void refused(String xml, BiConsumer<XmlEditor, Doc> edits, String message) {
        XmlException error =
                assertThrows(XmlException.class, () -> edited(xml, edits).toXml());
        assertEquals(XmlException.Kind.WRITE, error.kind());
        assertTrue(error.getMessage().startsWith(message), error.getMessage());
    }

    @Test
    void textIsSetAndAllElseStays() {
        String around =
                "<?xml version='1.0'?>\r\n<!DOCTYPE r [<!ENTITY e 'x'>]>\n<r a = '&e;'>&#65;<![CDATA[<]]>%s</r >\n";
        check(around.formatted("<a>&e;</a>"), (e, d) -> e.setText(d.at("a"), "2"), around.formatted("<a>2</a>"));
        check("<a/>", (e, d) -> e.setText(d.root, "x"), "<a>x</a>");
        check("<a b='1' />", (e, d) -> e.setText(d.root, "x"), "<a b='1'>x</a>");
        check("<a/>", (e, d) -> e.setText(d.root, ""), "<a/>");
        check("<a>x</a>", (e, d) -> e.setText(d.root, ""), "<a></a>");
        check("<a>&#65;</a>", (e, d) -> e.setText(d.root, "A"), "<a>&#65;</a>");
        check("<a><!--c-->1<b/></a>", (e, d) -> e.setText(d.root, "2"), "<a><!--c-->2</a>");
        check("<a> <![CDATA[1]]> </a>", (e, d) -> e.setText(d.root, "<"), "<a><![CDATA[<]]></a>");
        check(
                "<a>1<!--c--><?p d?></a>",
                (e, d) -> e.setText(d.node(0), "2").setText(d.node(1), "k").setText(d.node(2), "e"),
                "<a>2<!--k--><?p e?></a>");
    }

    @Test
    void textStaysText() {
        String nasty = "<&]]>\r\n\t'\"\u0085😀";
        for (String xml : List.of(
                "<a b=''>.</a>",
                "<a b=\"\"><![CDATA[.]]></a>\r\n",
                "<?xml version='1.1' encoding='US-ASCII'?><a b=''><![CDATA[.]]></a>\r")) {
            ElementView root = XmlParser.standard()
                    .parse(edited(
                                    xml,
                                    (e, d) -> e.setText(d.root, nasty)
                                            .setAttribute(d.root, "b", nasty)
                                            .setAttribute(d.root, "c", nasty))
                            .toBytes())
                    .root();
            assertEquals(
                    List.of(nasty, nasty, nasty), List.of(root.text(), root.attributeValue(0), root.attributeValue(1)));
        }
        check("<a>\r\n</a>", (e, d) -> e.setText(d.root, "1\n2"), "<a>1\r\n2</a>");
        check("<?xml version='1.1'?><a/>", (e, d) -> e.setText(d.root, "\u001B"), "<?xml version='1.1'?><a>&#x1B;</a>");
    }

    @Test
    void textsThatMeetKeepTheirMeaning() {
        check("<a>]]<b/>></a>", (e, d) -> e.remove(d.at("b")), "<a>]]&gt;</a>");
        check("<a>]<b/>]<c/>></a>", (e, d) -> e.remove(d.at("b")).remove(d.at("c")), "<a>]]&gt;</a>");
        check("<a><b/>]></a>", (e, d) -> e.replace(d.at("b"), Text.of("]")), "<a>]]&gt;</a>");
        check("<a>x\r<b/>\ny</a>", (e, d) -> e.remove(d.at("b")), "<a>x\r\n\ny</a>");
    }

    @Test
    void attributesKeepTheirQuotesAndLines() {
        check("<a b = 'x' c=\"y\"/>", (e, d) -> e.setAttribute(d.root, "b", "'\""), "<a b = '&apos;\"' c=\"y\"/>");
        check("<a b='&#49;'/>", (e, d) -> e.setAttribute(d.root, "b", "1"), "<a b='&#49;'/>");
        check("<a b='1' />", (e, d) -> e.setAttribute(d.root, "c", "2"), "<a b='1' c='2' />");
        check("<r x='1'><a/></r>", (e, d) -> e.setAttribute(d.at("a"), "c", "2"), "<r x='1'><a c='2'/></r>");
        check("<a\r\n\tb='1'>\n</a>", (e, d) -> e.setAttribute(d.root, "c", "2"), "<a\r\n\tb='1'\r\n\tc='2'>\n</a>");
        check("<a b='1' c='2'/>", (e, d) -> e.removeAttribute(d.root, "b").removeAttribute(d.root, "z"), "<a c='2'/>");
        check("<a\n b='1'\n c='2' d='3'/>", (e, d) -> e.removeAttribute(d.root, "c"), "<a\n b='1'\n d='3'/>");
        check(
                "<a b='1'/>",
                (e, d) -> e.removeAttribute(d.root, "b")
                        .setAttribute(d.root, "c", "2")
                        .append(d.root, N),
                "<a c='2'><n/></a>");
        check(
                "<!DOCTYPE a [<!ATTLIST a b CDATA '1'>]><a/>",
                (e, d) -> e.setAttribute(d.root, "b", "2"),
                "<!DOCTYPE a [<!ATTLIST a b CDATA '1'>]><a b=\"2\"/>");
    }

    @Test
    void renamingChangesBothTagsAndNothingElse() {
        check("<a  x='1'>t</a >", (e, d) -> e.rename(d.root, "bé"), "<bé  x='1'>t</bé >");
        check("<a/>", (e, d) -> e.append(d.root, N).rename(d.root, "b"), "<b><n/></b>");
        check("<p:a xmlns:p='u'></p:a>", (e, d) -> e.rename(d.root, "b"), "<p:b xmlns:p='u'></p:b>");
        check(
                "<a xmlns='u'><c/></a>",
                (e, d) -> e.rename(d.root, "{v}b"),
                "<ns1:b xmlns='u' xmlns:ns1='v'><c/></ns1:b>");
        check(
                "<a x = '1' y='2'/>",
                (e, d) -> e.rename(d.root.attributes().get(0), "z")
                        .setText(d.root.attributes().get(1), "3"),
                "<a z = '1' y='3'/>");
    }

    @Test
    void newElementsTakeTheIndentationAroundThem() {
        check(
                "<r>\r\n\t<a/>\r\n</r>",
                (e, d) -> e.append(d.root, NESTED),
                "<r>\r\n\t<a/>\r\n\t<n>\r\n\t\t<m>1</m>\r\n\t</n>\r\n</r>");
        check(
                "<r>\n   <a/>\n</r>",
                (e, d) -> e.prepend(d.root, N, Comment.of("c")),
                "<r>\n   <n/>\n   <!--c-->\n   <a/>\n</r>");
        check("<r><a/></r>\n", (e, d) -> e.insertAfter(d.at("a"), NESTED), "<r><a/><n><m>1</m></n></r>\n");
        check("<r>\n<a/>\n</r>", (e, d) -> e.replace(d.at("a"), NESTED), "<r>\n<n>\n<m>1</m>\n</n>\n</r>");
        check("<r> <a /> </r>", (e, d) -> e.insertBefore(d.at("a"), N), "<r> <n /> <a /> </r>");
        check("<r>\n <a/>\r\n <b/>\n</r>", (e, d) -> e.insertAfter(d.at("a"), N), "<r>\n <a/>\r\n <n/>\r\n <b/>\n</r>");
        check("<r>\n <a/> <!--a-->\n</r>", (e, d) -> e.insertAfter(d.at("a"), N), "<r>\n <a/> <!--a-->\n <n/>\n</r>");
        check("<r>\n <a/>\n<!--c-->\n</r>", (e, d) -> e.append(d.root, N), "<r>\n <a/>\n<!--c-->\n <n/>\n</r>");
        Element indented =
                XmlParser.standard().parse("<n>\n        <m/>\n</n>").root().toElement();
        check("<r>\n <a/>\n</r>", (e, d) -> e.replace(d.at("a"), indented), "<r>\n <n>\n  <m/>\n </n>\n</r>");
    }

    @Test
    void aFirstChildIsIndentedOneStep() {
        String after = "<r>\n\t<a>\n\t\t<n/>\n\t</a>\n</r>";
        for (String empty : List.of("<a/>", "<a></a>", "<a> </a>", "<a>\n\t</a>")) {
            check("<r>\n\t" + empty + "\n</r>", (e, d) -> e.append(d.at("a"), N), after);
        }
        check("<r/>\n", (e, d) -> e.append(d.root, N), "<r>\n  <n/>\n</r>\n");
        check("<r/>", (e, d) -> e.append(d.root, N).prepend(d.root, Comment.of("c")), "<r><!--c--><n/></r>");
    }

    @Test
    void whiteSpaceThatIsDataIsUntouched() {
        check(
                "<p>x\n <a/>\n</p>",
                (e, d) -> e.remove(d.at("a")).append(d.root, NESTED),
                "<p>x\n \n<n><m>1</m></n></p>");
        check("<p>x\n <a/>\n</p>", (e, d) -> e.append(d.at("a"), N), "<p>x\n <a><n/></a>\n</p>");
        check(
                "<r xml:space='preserve'>\n <a>\n  <b/>\n </a></r>",
                (e, d) -> e.insertAfter(d.at("b"), N),
                "<r xml:space='preserve'>\n <a>\n  <b/><n/>\n </a></r>");
        check("<r>\n <a/>\n</r>", (e, d) -> e.remove(d.at("a")).keepSpace(d.root), "<r>\n \n</r>");
        check(
                "<r>\n <a/>\n</r>",
                (e, d) -> e.replace(d.at("a"), Element.of("p", N, Text.of(" "), N)),
                "<r>\n <p><n/> <n/></p>\n</r>");
    }

    @Test
    void aRemovedElementTakesItsLine() {
        check("<r>\n <a/>\r\n <b>\n </b>  \n <c/>\n</r>", (e, d) -> e.remove(d.at("b")), "<r>\n <a/>\r\n <c/>\n</r>");
        check("<r>\n <a/> <b/>\n <c/>\n</r>", (e, d) -> e.remove(d.at("b")).remove(d.at("a")), "<r>\n <c/>\n</r>");
        check("<r>\n <a/> <b/>\n</r>", (e, d) -> e.remove(d.at("a")), "<r>\n <b/>\n</r>");
        check("<r>\n <a/> <b/>\n</r>", (e, d) -> e.remove(d.at("b")), "<r>\n <a/>\n</r>");
        check("<r>\n <a/>\n</r>", (e, d) -> e.remove(d.at("a")).append(d.root, N), "<r>\n <n/>\n</r>");
    }

    @Test
    void aMovedNodeKeepsItsSpellingAndItsEdits() {
        check(
                "<r>\n <a x = '&#49;'><c/></a>\n <b/>\n</r>",
                (e, d) -> e.moveAfter(d.at("a"), d.at("b")).setText(d.at("c"), "t"),
                "<r>\n <b/>\n <a x = '&#49;'><c>t</c></a>\n</r>");
        check(
                "<r><a/><b/></r>",
                (e, d) ->
                        e.moveBefore(d.at("b"), d.at("a")).append(d.at("b"), N).insertAfter(d.at("b"), N),
                "<r><b><n/></b><a/><n/></r>");
    }

    @Test
    void newNamesTakeThePrefixesAroundThem() {
        check(
                "<r xmlns='u'/>",
                (e, d) -> e.append(d.root, N, Element.of("{u}n"), N.withNamespace("", "")),
                "<r xmlns='u'><n/><n/><n xmlns=''/></r>");
        check(
                "<p:r xmlns:p='u' xmlns='u'/>",
                (e, d) -> e.append(d.root, Element.of("{u}n"), Element.of("p:m")),
                "<p:r xmlns:p='u' xmlns='u'><p:n/><p:m/></p:r>");
        Element other = Element.of(Name.of("u", "n", "q")).withNamespace("q", "u");
        check(
                "<r xmlns:p='u'/>",
                (e, d) -> e.append(d.root, other, other.withText("q:x")),
                "<r xmlns:p='u'><p:n/><q:n xmlns:q='u'>q:x</q:n></r>");
        check(
                "<r/>",
                (e, d) -> e.append(d.root, Element.of("{u}n").withAttribute("{u}a", "1")),
                "<r><n xmlns=\"u\" xmlns:ns1=\"u\" ns1:a=\"1\"/></r>");
        check(
                "<r a='1'/>",
                (e, d) -> e.setAttribute(d.root, Name.of(Namespace.XSI, "nil"), "true")
                        .setAttribute(d.root, "xml:lang", "en"),
                "<r a='1' xmlns:xsi='" + Namespace.XSI + "' xsi:nil='true' xml:lang='en'/>");
        check(
                "<r xmlns:p='u' p:a='1'/>",
                (e, d) -> e.setAttribute(d.root, "p:a", "2")
                        .setAttribute(d.root, "xmlns:q", "v")
                        .append(d.root, Element.of("{v}n")),
                "<r xmlns:p='u' p:a='2' xmlns:q='v'><q:n/></r>");
        check(
                "<r xmlns='u' xmlns:p='w'/>",
                (e, d) -> e.setAttribute(d.root, "xmlns", "v").removeAttribute(d.root, "xmlns:p"),
                "<r xmlns='v'/>");
    }

    @Test
    void withoutNamespacesNamesAreAsTheyAreSpelled() {
        XmlEditor editor =
                XmlEditor.of(XmlParser.standard().withNamespaces(false).parse("<p:r xml:lang='a' xmlns='u'/>"));
        ElementView root = editor.document().root();
        editor.setAttribute(root, "xml:lang", "b")
                .removeAttribute(root, "xmlns")
                .append(root, Element.of("q:n"));
        assertEquals("<p:r xml:lang='b'><q:n/></p:r>", editor.toXml());
    }

    @Test
    void commentsMayGoAroundTheRoot() {
        check(
                "<?xml version='1.0'?>\n<r/>\n",
                (e, d) -> e.insertBefore(d.root, Comment.of("c")).insertAfter(d.root, Instruction.of("p", "")),
                "<?xml version='1.0'?>\n<!--c-->\n<r/>\n<?p?>\n");
        check(
                "<!--c-->\n<r/>",
                (e, d) -> e.remove(e.document().contents().get(0)).replace(d.root, N),
                "<n/>");
    }

    @Test
    void overlappingEditsAreRefusedWithTheirPlace() {
        String xml = "<r>\n<a x='1'><b/></a></r>";
        String overlaps = ": this edit overlaps an earlier one, which ";
        refused(
                xml,
                (e, d) -> e.remove(d.at("a")).setText(d.at("b"), "t"),
                "2:10: /r/a/b" + overlaps + "removes or replaces <a>");
        refused(xml, (e, d) -> e.setText(d.at("b"), "t").remove(d.at("a")), "2:1: /r/a" + overlaps + "lies in");
        refused(xml, (e, d) -> e.rename(d.at("b"), "c").setText(d.at("a"), "t"), "2:1: /r/a" + overlaps);
        refused(xml, (e, d) -> e.setText(d.at("a"), "t").rename(d.at("b"), "c"), "2:10: /r/a/b" + overlaps);
        refused(xml, (e, d) -> e.setText(d.at("b"), "t").setText(d.at("b"), "u"), "2:10: /r/a/b" + overlaps);
        refused(xml, (e, d) -> e.remove(d.at("b")).replace(d.at("b"), N), "2:10: /r/a/b" + overlaps);
        refused(
                xml,
                (e, d) -> e.setAttribute(d.at("a"), "x", "2").removeAttribute(d.at("a"), "x"),
                "2:1: /r/a" + overlaps);
        refused(
                xml,
                (e, d) -> e.setAttribute(d.at("a"), "y", "2").setAttribute(d.at("a"), "y", "3"),
                "2:1: /r/a" + overlaps);
    }

    @Test
    void whatTheMessagesAdviseWorks() {
        XmlEditor again =
                XmlEditor.of(edited("<a/>", (e, d) -> e.setText(d.root, "t")).toView());
        assertEquals("<a>u</a>", again.setText(again.document().root(), "u").toXml());

        refused(
                "<a/>",
                (e, d) -> e.append(d.root, Element.of("p:n")),
                "1:1: /a: the prefix of \"p:n\" is not declared here; give the name as {uri}local");
        check("<a/>", (e, d) -> e.append(d.root, Element.of("{u}n")), "<a><n xmlns=\"u\"/></a>");

        refused(
                "<r><a><b/></a></r>",
                (e, d) -> e.moveAfter(d.at("b"), d.at("a")),
                "1:7: /r/a/b: a node can only move among its siblings");
        check(
                "<r><a><b/></a></r>",
                (e, d) -> e.remove(d.at("b")).insertAfter(d.at("a"), d.at("b").toNode()),
                "<r><a></a><b/></r>");

        ElementView foreign = XmlParser.standard().parse("<a/>").root();
        refused("<a/>", (e, d) -> e.setText(foreign, "t"), "1:1: /a: this belongs to another document");
    }

    @Test
    void whatComesFromAnEntityIsNotEdited() {
        String dtd = "<!DOCTYPE r [<!ENTITY e 't<a>x</a><!--c-->'>]>";
        String xml = dtd + "<r>s&e;<b/></r>";
        String inside = ": this comes from an entity";
        refused(xml, (e, d) -> e.setText(d.at("a"), "y"), "1:51: /r/a" + inside);
        refused(xml, (e, d) -> e.remove(d.node(0)), "1:50: /r" + inside);
        refused(xml, (e, d) -> e.remove(d.node(2)), "1:51: /r" + inside);
        check(xml, (e, d) -> e.remove(d.at("b")), dtd + "<r>s&e;</r>");
        check(xml, (e, d) -> e.setText(d.root, "y"), dtd + "<r>y</r>");
        check(xml, (e, d) -> e.replace(d.at("b"), EntityRef.of("e")), dtd + "<r>s&e;&e;</r>");
    }

    @Test
    void nothingIllFormedIsWritten() {
        String xml = "<r xmlns:p='u' p:x='1' y='2'><a/></r>";
        List<BiConsumer<XmlEditor, Doc>> edits = List.of(
                (e, d) -> e.remove(d.root),
                (e, d) -> e.insertAfter(d.root, N),
                (e, d) -> e.insertBefore(d.root, Text.of("t")),
                (e, d) -> e.rename(d.root, "1"),
                (e, d) -> e.rename(d.root, "a:b:c"),
                (e, d) -> e.rename(d.root.attributes().get(1), "{u}x"),
                (e, d) -> e.rename(d.root.attributes().get(1), "xmlns"),
                (e, d) -> e.setAttribute(d.root, "a b", ""),
                (e, d) -> e.setAttribute(d.root, "xmlns:q", ""),
                (e, d) -> e.removeAttribute(d.root, "xmlns:p"),
                (e, d) -> e.setText(d.root, "\0"),
                (e, d) -> e.setText(d.root, "\uD800"),
                (e, d) -> e.append(d.root, Comment.of("--")),
                (e, d) -> e.append(d.root, Instruction.of("XML", "")),
                (e, d) -> e.append(d.root, Instruction.of("p", "?>")),
                (e, d) -> e.append(d.root, EntityRef.of("unknown")),
                (e, d) -> e.append(d.root, N.withAttribute("{u}x", "").withAttribute(Name.of("", "p:x"), "")));
        edits.forEach(edit -> refused(xml, edit, "1:"));
    }

    @Test
    void aRefusedEditChangesNothing() {
        check(
                "<r><a/></r>",
                (e, d) -> {
                    assertThrows(XmlException.class, () -> e.replace(d.at("a"), N, Comment.of("--")));
                    assertThrows(XmlException.class, () -> e.setAttribute(d.at("a"), "{u}x", "\0"));
                    e.remove(d.at("a"));
                },
                "<r></r>");
    }

    @Test
    @Tag("slow")
    void depthTakesNoStackAndWidthNoQuadraticTime() throws Exception {
        String deep = "<a>".repeat(499) + "<b/>" + "</a>".repeat(499);
        FutureTask<String> task = new FutureTask<>(() ->
                edited(deep, (e, d) -> e.replace(d.at("b"), d.root.toElement())).toXml());
        new Thread(null, task, "small stack", 256 * 1024).start();
        assertEquals(deep.replace("<b/>", deep), task.get());

        String wide = "<r>" + "<a/>".repeat(50_000) + "</r>";
        assertEquals(
                wide.replace("<a/>", "<a b=\"1\"/><n/>"),
                edited(
                                wide,
                                (e, d) -> d.root.children()
                                        .forEach(
                                                a -> e.setAttribute(a, "b", "1").insertAfter(a, N)))
                        .toXml());
    }
}

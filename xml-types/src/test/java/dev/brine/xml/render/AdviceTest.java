package dev.brine.xml.render;

import static dev.brine.xml.render.Writing.COMPACT;
import static dev.brine.xml.render.Writing.PRETTY;
import static dev.brine.xml.render.Writing.assertRefused;
import static dev.brine.xml.render.Writing.assertWrites;
import static dev.brine.xml.render.Writing.inRoot;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.EntityResolution;
import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.output.MemorySink;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Provokes each message that gives advice, and follows it. */
class AdviceTest {
    private static final Element REFERRING = Element.of("a", EntityRef.of("e"));

    @Test
    void removeOrReplaceAForbiddenCharacter() {
        Consumer<XmlWriter> content =
                inRoot(xml -> xml.attribute("v", "x\1").text("y\1").cdata("\1"));
        assertRefused("/a/@v", "remove it, or set XmlRenderer.withReplacement", content);
        assertWrites("<a v=\"x\"/>", inRoot(xml -> xml.attribute("v", "x")));
        assertEquals(
                "<a v=\"x?\">y?<![CDATA[?]]></a>", COMPACT.withReplacement('?').toXml(content));
    }

    @Test
    void nameTheNamespaceOrTurnNamespacesOff() {
        Element prefixed = Element.of("s:body");
        assertRefused("/s:body", "name it {uri}local, or use XmlRenderer.withNamespaces(false)", node(prefixed));
        assertWrites("<body xmlns=\"u\"/>", node(Element.of("{u}body")));
        assertEquals("<s:body/>", COMPACT.withNamespaces(false).toXml(prefixed));
        assertRefused("/s:body", "name it {uri}local with no prefix", node(Element.of("{u}s:body")));
    }

    @Test
    void putAnElementInItsDefaultNamespace() {
        assertRefused(
                "/a",
                "to put it there, name it {uri}local",
                node(Element.of("a").withNamespace("", "u")));
        assertWrites("<a xmlns=\"u\"/>", node(Element.of("{u}a").withNamespace("", "u")));
    }

    @Test
    void qualifyBeforeTheContent() {
        assertRefused(
                "/a",
                "call qualify before the element's content",
                inRoot(xml -> xml.text("t ").qualify("{u}T")));
        assertWrites("<a xmlns:ns1=\"u\">t ns1:T</a>", inRoot(xml -> {
            String qualified = xml.qualify("{u}T");
            xml.text("t ").text(qualified);
        }));
    }

    @Test
    void callKeepSpace() {
        Consumer<XmlWriter> lateText = xml -> {
            xml.textElement("b", "").flush();
            xml.text("t");
        };
        XmlException error = assertThrows(XmlException.class, () -> PRETTY.write(inRoot(lateText), new StringWriter()));
        assertTrue(error.getMessage().contains("call keepSpace() when it starts"), error.getMessage());
        StringWriter out = new StringWriter();
        PRETTY.write(inRoot(xml -> lateText.accept(xml.keepSpace())), out);
        assertEquals("<a><b/>t</a>\n", out.toString());
    }

    @Test
    void resolveOrDeclareAnEntity() {
        assertRefused("/a", "resolve it first, or write a DOCTYPE that can declare it", node(REFERRING));
        EntityResolution<Element> resolution = REFERRING.resolveEntities(name -> Optional.of("t"));
        assertWrites("<a>t</a>", node(((EntityResolution.Resolved<Element>) resolution).tree()));
        assertWrites("<!DOCTYPE a [<!ENTITY e 't'>]><a>&e;</a>", withSubset("<!ENTITY e 't'>", REFERRING));
    }

    @Test
    void writeAPredefinedEntityAsText() {
        assertRefused("/a", "write that character as text", inRoot(xml -> xml.entityRef("amp")));
        assertWrites("<a>&amp;</a>", inRoot(xml -> xml.text('&')));
    }

    @Test
    void writeAnEntitysMarkupInItsPlace() {
        String subset = "<!ENTITY e '<b/>'>";
        assertRefused("/a", "write that markup in its place", withSubset(subset, REFERRING));
        assertWrites("<!DOCTYPE a [" + subset + "]><a><b/></a>", withSubset(subset, Element.of("a", Element.of("b"))));
    }

    @Test
    void declareAnEntityOutsideParameterEntities() {
        Consumer<XmlWriter> standalone = xml -> xml.declaration(Declaration.of("1.0", null, true));
        assertRefused(
                "/a",
                "must be declared outside any parameter entity",
                standalone.andThen(withSubset("<!ENTITY % p '<!ENTITY e \"t\">'>%p;", REFERRING)));
        assertWrites(
                "<?xml version=\"1.0\" standalone=\"yes\"?><!DOCTYPE a [<!ENTITY e 't'>]><a>&e;</a>",
                standalone.andThen(withSubset("<!ENTITY e 't'>", REFERRING)));
    }

    @Test
    void giveASystemIdWithAPublicId() {
        assertRefused("", "needs a system id too", xml -> xml.doctype(Doctype.of("a", "p", null, null)));
        assertWrites(
                "<!DOCTYPE a PUBLIC \"p\" \"s\"><a/>",
                xml -> xml.doctype(Doctype.of("a", "p", "s", null)).node(Element.of("a")));
    }

    @Test
    void closeTheBraceOfAName() {
        String message = assertThrows(IllegalArgumentException.class, () -> Name.of("{u"))
                .getMessage();
        assertTrue(message.contains("a name like {uri}local"), message);
        assertEquals(Name.of("u", "a"), Name.of("{u}a"));
    }

    @Test
    void writeWhatNoArrayHoldsToAStream() {
        // The sink refuses by the length alone, so the test needs no such array.
        OutOfMemoryError error =
                assertThrows(OutOfMemoryError.class, () -> new MemorySink().write(new byte[0], 0, Integer.MAX_VALUE));
        assertTrue(error.getMessage().contains("write it to a stream"), error.getMessage());
        AtomicLong written = new AtomicLong();
        Name longName = Name.of("n".repeat(1 << 20));
        Consumer<XmlWriter> content = inRoot(xml -> {
            for (int i = 0; i < 1024; i++) {
                xml.textElement(longName, 1);
            }
        });
        COMPACT.write(content, new OutputStream() {
            @Override
            public void write(int b) {
                written.incrementAndGet();
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                written.addAndGet(length);
            }
        });
        assertEquals((1L << 31) + 1024L * "<>1</>".length() + "<a></a>".length(), written.get());
    }

    private static Consumer<XmlWriter> node(Element root) {
        return xml -> xml.node(root);
    }

    private static Consumer<XmlWriter> withSubset(String subset, Element root) {
        return xml -> xml.doctype(Doctype.of("a", null, null, subset)).node(root);
    }
}

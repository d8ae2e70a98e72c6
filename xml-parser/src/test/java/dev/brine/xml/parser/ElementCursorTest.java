package dev.brine.xml.parser;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ElementCursorTest {
    private static final String DTD = "<!DOCTYPE r SYSTEM 'x' [<!ENTITY e '<in a=\"1\">2</in>'><!ENTITY n '7'>"
            + "<!ATTLIST d given CDATA '3' t NMTOKEN #IMPLIED>]>";

    private static ElementView root(String content) {
        return XmlParser.standard().parse(DTD + "<r>" + content + "</r>").root();
    }

    @Test
    void itSeesWhatViewsSee() {
        ElementView root =
                root("<!--c--><a x='1' y='&lt;é'>t</a>&e;<?p?><d t=' 4 '>u<![CDATA[v]]></d>&e;<b><c/></b>z<!--c-->");
        ElementCursor cursor = root.cursor().firstChild();
        List<ElementView> seen = new ArrayList<>();
        do {
            ElementView view = root.children().get(seen.size());
            assertEquals(view.name(), cursor.name());
            assertEquals(view.ownText(), cursor.ownText());
            assertEquals(view.hasChildren(), cursor.hasChildren());
            assertEquals(view.hasChildren(), cursor.firstChild() != null);
            assertEquals(view.attributeCount(), cursor.attributeCount());
            for (int i = 0; i < view.attributeCount(); i++) {
                assertEquals(view.attributeName(i), cursor.attributeName(i));
                assertEquals(view.attributeValue(i), cursor.attributeValue(i));
            }
            seen.add(cursor.view());
        } while (cursor.toNextSibling());
        assertEquals(root.children(), seen);
        assertEquals("/r/b", cursor.view().path());
        assertFalse(root.cursor().toNextSibling());
        assertNull(root("<!--c-->").cursor().firstChild());
    }

    @Test
    void itCopiesOnlyWhatNeedsNoDecoding() {
        assertEquals(List.of("12", "3"), copies("<a xmlns='u' x='12'>3</a>"));
        assertEquals(List.of("1", "2"), copies("&e;"));
        assertEquals(
                List.of("-", "-", "-", "-", "-", "-"), copies("<a b='&#49;' c='é' d='\t' e='&n;' f='12345'>&n;</a>"));
        assertEquals(List.of("-", "-", "-"), copies("<d t=' 4 '>1<b/></d>"));
        assertEquals(List.of("-"), copies("<a>1\r\n</a>"));
    }

    @Test
    void anUnknownEntityIsAnError() {
        ElementCursor cursor = root("<a x='&u;'>&u;</a>").cursor().firstChild();
        assertEquals(
                "/r/a/@x",
                assertThrows(XmlException.class, () -> cursor.attributeValue(0)).path());
        assertEquals("/r/a", assertThrows(XmlException.class, cursor::ownText).path());
        assertThrows(IndexOutOfBoundsException.class, () -> cursor.attributeName(1));
    }

    /** Returns the copy of each attribute and then of the text, or a dash where there is none. */
    private static List<String> copies(String element) {
        ElementCursor cursor = root(element).cursor().firstChild();
        byte[] into = new byte[4];
        List<String> copies = new ArrayList<>();
        for (int i = 0; i <= cursor.attributeCount(); i++) {
            int length = i < cursor.attributeCount() ? cursor.copyPlainValue(i, into) : cursor.copyPlainText(into);
            copies.add(length < 0 ? "-" : new String(into, 0, length, US_ASCII));
        }
        return copies;
    }
}

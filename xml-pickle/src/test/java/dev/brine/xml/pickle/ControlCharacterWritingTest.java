package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertWriteError;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.firstOf;
import static dev.brine.xml.pickle.Picklers.text;
import static dev.brine.xml.pickle.Picklers.variant;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Element;
import dev.brine.xml.Text;
import dev.brine.xml.render.XmlRenderer;
import org.junit.jupiter.api.Test;

class ControlCharacterWritingTest {
    private static final XmlRenderer XML_11 = XmlRenderer.compact().withVersion("1.1");
    private static final String RED = "\u001B[31m";

    record Plain(String text) {}

    record Shadowed(String text) {}

    @Test
    void theyAreWrittenInVersion11AndToTrees() {
        Pickler<String> log = element("log", STRING);
        assertWriteError("/log", "U+001B", log, RED);
        assertEquals(RED, log.read(log.withRenderer(XML_11).toXml(RED)));
        assertEquals(Element.of("log", Text.of(RED)), log.toElement(RED));
    }

    @Test
    void theyDoNotHideThatAValueWouldNotReadBack() {
        Pickler<Object> either = element(
                "log",
                firstOf(
                        variant(Plain.class, text(STRING.map(Plain::new, Plain::text))),
                        variant(Shadowed.class, text(STRING.map(Shadowed::new, Shadowed::text)))));
        assertWriteError("/log", "would not read back", either.withRenderer(XML_11), new Shadowed(RED));
    }
}

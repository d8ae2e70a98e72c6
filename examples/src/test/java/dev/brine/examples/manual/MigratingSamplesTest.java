package dev.brine.examples.manual;

import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.anyElement;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.mapOf;
import static dev.brine.xml.pickle.Picklers.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.generic.Xml;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlItems;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlText;
import dev.brine.xml.pickle.Pickler;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The samples of docs/migrating.md. */
class MigratingSamplesTest {
    @XmlName("{urn:shop}order")
    record Order(
            @XmlAttribute long id,
            @XmlName("placed-on") LocalDate placedOn,
            @XmlItems("line") List<Line> lines,
            Optional<String> note) {}

    record Line(@XmlAttribute String sku, @XmlText int count) {}

    @Test
    void aJaxbModelAsRecords() {
        String xml = "<order xmlns='urn:shop' id='7'><placed-on>2031-03-09</placed-on>"
                + "<lines><line sku='a'>2</line></lines></order>";

        Order order = Xml.fromXml(xml, Order.class);

        assertEquals(new Order(7, LocalDate.of(2031, 3, 9), List.of(new Line("a", 2)), Optional.empty()), order);
    }

    @Test
    void keysAsElementNames() {
        Pickler<Map<Name, String>> properties = element("properties", mapOf(anyElement(text(STRING))));

        assertEquals(Map.of(Name.of("a.b"), "1"), properties.read("<properties><a.b>1</a.b></properties>"));
    }

    @Test
    void theTwoListsOfHexpatPickle() {
        Pickler<List<Integer>> xpList = element("ns", element("n", INT).listUntilFailure());
        Pickler<List<Integer>> xpList0 = element("ns", element("n", INT).list());

        String xml = "<ns><n>1</n><n>two</n><n>3</n></ns>";
        assertEquals(List.of(1), xpList.read(xml));
        assertEquals(
                "/ns/n[2]",
                assertThrows(XmlException.class, () -> xpList0.read(xml)).path());
    }
}

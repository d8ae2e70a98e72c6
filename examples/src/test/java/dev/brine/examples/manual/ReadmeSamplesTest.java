package dev.brine.examples.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.generic.Xml;
import dev.brine.xml.generic.XmlAttribute;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ReadmeSamplesTest {
    @Test
    void aRecordIsReadAndWritten() {
        record Book(@XmlAttribute String isbn, String title, Optional<Integer> year) {}

        Book book = Xml.fromXml("<book isbn='0-00'><title>Salt</title></book>", Book.class);
        String xml = Xml.toXml(book); // <book isbn="0-00"><title>Salt</title></book>

        assertEquals(new Book("0-00", "Salt", Optional.empty()), book);
        assertEquals("<book isbn=\"0-00\"><title>Salt</title></book>", xml);
    }
}

package outside.generic;

import dev.brine.xml.generic.Xml;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import java.util.List;

/** Binds a record that is not public, on the class path. */
public final class Main {
    record Book(
            @XmlAttribute String isbn,
            String title,
            @XmlName("author") List<String> authors) {}

    private Main() {}

    public static void main(String[] arguments) {
        String xml = "<book isbn='1'><title>Salt &amp; Water</title><author>Ann</author><author>Bo</author></book>";
        Book book = Xml.fromXml(xml, Book.class);
        System.out.println(book + " " + book.equals(Xml.fromXml(Xml.toXml(book), Book.class)));
    }
}

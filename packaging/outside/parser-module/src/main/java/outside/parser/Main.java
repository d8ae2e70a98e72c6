package outside.parser;

import dev.brine.xml.Location;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlParser;

/** Uses the parser alone, from a named module. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        String cart = """
                <cart>
                  <line qty="2">tea</line>
                  <line qty="1">jam</line>
                </cart>
                """;
        for (ElementView line : XmlParser.standard().parse(cart).root().children("line")) {
            Location at = line.location();
            String quantity = line.attributeValue("qty").orElseThrow();
            System.out.printf("%s %s at %d:%d, ", line.text(), quantity, at.line(), at.column());
        }
        // HTML's entities are loaded on demand, which must work in a linked image too.
        System.out.println(
                XmlParser.lenient().parse("<ad>&copy; 3 km</ad>").root().text());
    }
}

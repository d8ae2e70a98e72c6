package dev.brine.examples.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.parser.AttributeView;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlEditor;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlView;
import dev.brine.xml.pickle.Codecs;
import dev.brine.xml.xpath.XPath;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XPathSamplesTest {
    record Item(@XmlAttribute String sku, @XmlAttribute int stock, BigDecimal price) {}

    private final DocumentView shop = shop();

    private static DocumentView shop() {
        DocumentView shop = XmlParser.standard().parse("""
                <shop>
                  <item sku="tea" stock="12"><price>3.50</price></item>
                  <item sku="jam" stock="0"><price>4.25</price></item>
                </shop>""");
        return shop;
    }

    @Test
    void firstQueries() {
        XPath soldOut = XPath.compile("//item[@stock = 0]/@sku");
        String sku = soldOut.string(shop); // jam
        double items = XPath.compile("count(//item)").number(shop); // 2.0

        assertEquals("jam 2.0", sku + " " + items);
    }

    @Test
    void results() {
        ElementView jam = XPath.compile("//item[price > 4]").element(shop).orElseThrow();
        long line = jam.location().line(); // 3
        String price = XPath.compile("price").string(jam); // 4.25
        Item item = Deriver.standard().pickler(Item.class).read(jam);
        List<Integer> stock = XPath.compile("//@stock").values(shop, Codecs.INT::decode); // [12, 0]

        assertEquals("3 4.25 [12, 0]", line + " " + price + " " + stock);
        assertEquals(new Item("jam", 0, new BigDecimal("4.25")), item);
    }

    @Test
    void aCodecFailsAtTheNode() {
        XmlException error =
                assertThrows(XmlException.class, () -> XPath.compile("//price").values(shop, Codecs.INT::decode));

        assertTrue(error.getMessage().startsWith("2:30: /shop/item/price: expected "), error::getMessage);
    }

    @Test
    void editing() {
        XmlEditor editor = XmlEditor.of(shop);
        for (AttributeView empty : XPath.compile("//@stock[. = 0]").attributes(shop)) {
            editor.setText(empty, "20");
        }
        String restocked = editor.toXml();

        assertEquals(shop.root().outer().replace("\"0\"", "\"20\""), restocked);
    }

    @Test
    void theEditorTakesJoinedTextAndOuterComments() {
        DocumentView document = XmlParser.standard().parse("<!--old-->\n<a>x<![CDATA[y]]>z<b/></a>");
        List<XmlView> found = XPath.compile("/comment() | //text()").nodes(document);

        assertEquals(
                "<a>new<b/></a>",
                XmlEditor.of(document)
                        .remove(found.get(0))
                        .setText(found.get(1), "new")
                        .toXml());
    }

    @Test
    void variables() {
        XPath priceOf = XPath.compile("//item[@sku = $sku]/price");
        double tea = priceOf.withVariable("sku", "tea").number(shop); // 3.5

        assertEquals(3.5, tea);
    }

    @Test
    void namespaces() {
        DocumentView pom = XmlParser.standard()
                .parse("<project xmlns='http://maven.apache.org/POM/4.0.0'><version>1.2</version></project>");
        XPath version = XPath.compile("/project/version");

        String missed = version.string(pom); // ""
        String found = version.withNamespacesOf(pom.root()).string(pom); // 1.2

        assertEquals(List.of("", "1.2"), List.of(missed, found));
    }

    @Test
    void streams(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("shop.xml"), shop.root().outer());
        List<ElementView> offers = new ArrayList<>();

        XPath cheap = XPath.compile("price < 4");
        try (Stream<ElementView> all = XmlParser.standard().elements(file, "item")) {
            all.filter(cheap::test).forEach(offers::add);
        }

        assertEquals("[/shop/item]", offers.toString());
    }
}

package dev.brine.examples.invoice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.shop.Card;
import org.shop.Invoice;
import org.shop.Line;
import org.shop.Roots;

class BillingTest {
    private static final Path FILE = Path.of("src/test/resources/invoice.xml");

    private final Invoice built = Billing.bill(
            "2026-0417",
            LocalDate.of(2026, 4, 17),
            "Corner Deli",
            List.of(
                    new Line(null, "Jar, 1 l", 12, new BigDecimal("2.50")),
                    new Line(new BigDecimal("5"), "Sea salt, 5 kg", 2, new BigDecimal("9.00"))));

    @Test
    void readsAnInvoice() {
        Invoice read = Roots.invoice().read(FILE);
        assertEquals(built, read);
        assertEquals("Corner Deli pays 54.90 EUR by transfer", Billing.summary(read));
    }

    @Test
    void writesAnInvoiceThatIsValid() throws Exception {
        String xml = Roots.invoice().toXml(built.withTransferOrCard(new Card("0042")));
        SchemaFactory.newDefaultInstance()
                .newSchema(new File("src/main/xsd/invoice.xsd"))
                .newValidator()
                .validate(new StreamSource(new StringReader(xml)));
        assertEquals(
                "Corner Deli pays 54.90 EUR by card 0042",
                Billing.summary(Roots.invoice().read(xml)));
    }

    @Test
    void refusesAPriceThatBreaksAFacet() throws IOException {
        String xml = Files.readString(FILE).replace("2.50", "2.505");
        String message = assertThrows(XmlException.class, () -> Roots.invoice().read(xml))
                .getMessage();
        assertTrue(message.contains("6:") && message.contains("2.505"), message);
    }
}

package dev.brine.examples.formats;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlText;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.render.XmlRenderer;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** SOAP 1.1 messages of a small billing service: three namespaces, {@code xsi:type}, {@code xsi:nil} and faults. */
public final class Soap {
    public static final String SOAP = "http://schemas.xmlsoap.org/soap/envelope/";
    public static final String BILLING = "urn:example:billing";

    public static final Pickler<Envelope> ENVELOPE = Deriver.standard()
            .withXsiTypes(Payment.class)
            .withXsiNil()
            .pickler(Envelope.class)
            .withRenderer(XmlRenderer.pretty()
                    .withPrefix("soap", SOAP)
                    .withPrefix("b", BILLING)
                    .withPrefix("xsi", Namespace.XSI));

    private Soap() {}

    @XmlName("{" + SOAP + "}Envelope")
    public record Envelope(
            @XmlName("Header") Optional<List<Element>> headers,
            @XmlName("Body") Message body) {}

    @XmlName("{" + BILLING + "}")
    public sealed interface Message {}

    /** Null is written as nil, and an empty {@code Optional} is left out. */
    @XmlName("PayInvoice")
    public record PayInvoice(
            String invoice,
            Money amount,
            Payment payment,
            @Nullable LocalDate due,
            Optional<String> note) implements Message {}

    @XmlName("Receipt")
    public record Receipt(String invoice, Instant paid) implements Message {}

    /** The children of a SOAP 1.1 fault are in no namespace, and its code is a qualified name. */
    @XmlName("{" + SOAP + "}Fault")
    public record Fault(
            @XmlName("{}faultcode") Name code,
            @XmlName("{}faultstring") String reason,
            @XmlName("{}detail") Optional<List<Element>> detail)
            implements Message {}

    public record Money(
            @XmlAttribute String currency, @XmlText BigDecimal value) {}

    @XmlName("{" + BILLING + "}")
    public sealed interface Payment {}

    public record Card(String lastDigits, YearMonth expires) implements Payment {}

    public record Transfer(String iban, @Nullable String reference) implements Payment {}
}

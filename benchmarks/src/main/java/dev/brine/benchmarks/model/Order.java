package dev.brine.benchmarks.model;

import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The 1 KB message. */
public record Order(
        @XmlAttribute String id,
        @XmlAttribute boolean priority,
        Customer customer,
        Address address,
        @XmlName("line") List<Line> lines,
        @Nullable String note) {
    public record Customer(@XmlAttribute int number, String name, String email) {}

    public record Address(String street, String city, String postcode, String country) {}

    public record Line(
            @XmlAttribute String sku, @XmlAttribute int quantity, String description, BigDecimal price) {}
}

package dev.brine.benchmarks.model;

import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Order} for JAXB and Jackson. */
@XmlRootElement(name = "order")
@JsonRootName("order")
public class OrderBean {
    @XmlAttribute
    @JacksonXmlProperty(isAttribute = true)
    public @Nullable String id;

    @XmlAttribute
    @JacksonXmlProperty(isAttribute = true)
    public boolean priority;

    public @Nullable Customer customer;
    public @Nullable Address address;

    @XmlElement(name = "line")
    @JacksonXmlProperty(localName = "line")
    public @Nullable List<Line> lines;

    public @Nullable String note;

    public static class Customer {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public int number;

        public @Nullable String name;
        public @Nullable String email;
    }

    public static class Address {
        public @Nullable String street;
        public @Nullable String city;
        public @Nullable String postcode;
        public @Nullable String country;
    }

    public static class Line {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String sku;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public int quantity;

        public @Nullable String description;
        public @Nullable BigDecimal price;
    }
}

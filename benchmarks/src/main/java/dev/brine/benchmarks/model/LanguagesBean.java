package dev.brine.benchmarks.model;

import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Languages} for JAXB and Jackson. */
@XmlRootElement(name = "iso_639_3_entries")
@JsonRootName("iso_639_3_entries")
public class LanguagesBean {
    @XmlElement(name = "iso_639_3_entry")
    @JacksonXmlProperty(localName = "iso_639_3_entry")
    public @Nullable List<Language> entries;

    public static class Language {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String id;

        @XmlAttribute(name = "part1_code")
        @JacksonXmlProperty(localName = "part1_code", isAttribute = true)
        public @Nullable String part1Code;

        @XmlAttribute(name = "part2_code")
        @JacksonXmlProperty(localName = "part2_code", isAttribute = true)
        public @Nullable String part2Code;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String status;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String scope;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String type;

        @XmlAttribute(name = "inverted_name")
        @JacksonXmlProperty(localName = "inverted_name", isAttribute = true)
        public @Nullable String invertedName;

        @XmlAttribute(name = "reference_name")
        @JacksonXmlProperty(localName = "reference_name", isAttribute = true)
        public @Nullable String referenceName;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String name;

        @XmlAttribute(name = "common_name")
        @JacksonXmlProperty(localName = "common_name", isAttribute = true)
        public @Nullable String commonName;
    }
}

package dev.brine.benchmarks.model;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Languages} for JAXB and Jackson. */
@XmlRootElement(name = "iso_639_3_entries")
public class LanguagesBean {
    @XmlElement(name = "iso_639_3_entry")
    public @Nullable List<Language> entries;

    public static class Language {
        @XmlAttribute
        public @Nullable String id;

        @XmlAttribute(name = "part1_code")
        public @Nullable String part1Code;

        @XmlAttribute(name = "part2_code")
        public @Nullable String part2Code;

        @XmlAttribute
        public @Nullable String status;

        @XmlAttribute
        public @Nullable String scope;

        @XmlAttribute
        public @Nullable String type;

        @XmlAttribute(name = "inverted_name")
        public @Nullable String invertedName;

        @XmlAttribute(name = "reference_name")
        public @Nullable String referenceName;

        @XmlAttribute
        public @Nullable String name;

        @XmlAttribute(name = "common_name")
        public @Nullable String commonName;
    }
}

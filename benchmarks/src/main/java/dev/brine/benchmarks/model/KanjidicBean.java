package dev.brine.benchmarks.model;

import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlText;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Kanjidic} for JAXB and Jackson. */
@XmlRootElement(name = "kanjidic2")
@JsonRootName("kanjidic2")
public class KanjidicBean {
    public @Nullable Header header;

    @XmlElement(name = "character")
    @JacksonXmlProperty(localName = "character")
    public @Nullable List<Kanji> characters;

    public static class Header {
        @XmlElement(name = "file_version")
        @JacksonXmlProperty(localName = "file_version")
        public int fileVersion;

        @XmlElement(name = "database_version")
        @JacksonXmlProperty(localName = "database_version")
        public @Nullable String databaseVersion;

        @XmlElement(name = "date_of_creation")
        @JacksonXmlProperty(localName = "date_of_creation")
        public @Nullable String dateOfCreation;
    }

    public static class Kanji {
        public @Nullable String literal;
        public @Nullable CodePoints codepoint;
        public @Nullable Radicals radical;
        public @Nullable Misc misc;

        @XmlElement(name = "dic_number")
        @JacksonXmlProperty(localName = "dic_number")
        public @Nullable References dicNumber;

        @XmlElement(name = "query_code")
        @JacksonXmlProperty(localName = "query_code")
        public @Nullable QueryCodes queryCode;

        @XmlElement(name = "reading_meaning")
        @JacksonXmlProperty(localName = "reading_meaning")
        public @Nullable ReadingMeaning readingMeaning;
    }

    public static class CodePoints {
        @XmlElement(name = "cp_value")
        @JacksonXmlProperty(localName = "cp_value")
        public @Nullable List<CodePoint> values;
    }

    public static class CodePoint {
        @XmlAttribute(name = "cp_type")
        @JacksonXmlProperty(localName = "cp_type", isAttribute = true)
        public @Nullable String type;

        @XmlValue
        @JacksonXmlText
        public @Nullable String value;
    }

    public static class Radicals {
        @XmlElement(name = "rad_value")
        @JacksonXmlProperty(localName = "rad_value")
        public @Nullable List<Radical> values;
    }

    public static class Radical {
        @XmlAttribute(name = "rad_type")
        @JacksonXmlProperty(localName = "rad_type", isAttribute = true)
        public @Nullable String type;

        @XmlValue
        @JacksonXmlText
        public int value;
    }

    public static class Misc {
        public @Nullable Integer grade;

        @XmlElement(name = "stroke_count")
        @JacksonXmlProperty(localName = "stroke_count")
        public @Nullable List<Integer> strokeCounts;

        @XmlElement(name = "variant")
        @JacksonXmlProperty(localName = "variant")
        public @Nullable List<Variant> variants;

        public @Nullable Integer freq;

        @XmlElement(name = "rad_name")
        @JacksonXmlProperty(localName = "rad_name")
        public @Nullable List<String> radicalNames;

        public @Nullable Integer jlpt;
    }

    public static class Variant {
        @XmlAttribute(name = "var_type")
        @JacksonXmlProperty(localName = "var_type", isAttribute = true)
        public @Nullable String type;

        @XmlValue
        @JacksonXmlText
        public @Nullable String value;
    }

    public static class References {
        @XmlElement(name = "dic_ref")
        @JacksonXmlProperty(localName = "dic_ref")
        public @Nullable List<Reference> values;
    }

    public static class Reference {
        @XmlAttribute(name = "dr_type")
        @JacksonXmlProperty(localName = "dr_type", isAttribute = true)
        public @Nullable String type;

        @XmlAttribute(name = "m_vol")
        @JacksonXmlProperty(localName = "m_vol", isAttribute = true)
        public @Nullable String volume;

        @XmlAttribute(name = "m_page")
        @JacksonXmlProperty(localName = "m_page", isAttribute = true)
        public @Nullable String page;

        @XmlValue
        @JacksonXmlText
        public @Nullable String value;
    }

    public static class QueryCodes {
        @XmlElement(name = "q_code")
        @JacksonXmlProperty(localName = "q_code")
        public @Nullable List<QueryCode> values;
    }

    public static class QueryCode {
        @XmlAttribute(name = "qc_type")
        @JacksonXmlProperty(localName = "qc_type", isAttribute = true)
        public @Nullable String type;

        @XmlAttribute(name = "skip_misclass")
        @JacksonXmlProperty(localName = "skip_misclass", isAttribute = true)
        public @Nullable String misclass;

        @XmlValue
        @JacksonXmlText
        public @Nullable String value;
    }

    public static class ReadingMeaning {
        @XmlElement(name = "rmgroup")
        @JacksonXmlProperty(localName = "rmgroup")
        public @Nullable List<Group> groups;

        public @Nullable List<String> nanori;
    }

    public static class Group {
        @XmlElement(name = "reading")
        @JacksonXmlProperty(localName = "reading")
        public @Nullable List<Reading> readings;

        @XmlElement(name = "meaning")
        @JacksonXmlProperty(localName = "meaning")
        public @Nullable List<Meaning> meanings;
    }

    public static class Reading {
        @XmlAttribute(name = "r_type")
        @JacksonXmlProperty(localName = "r_type", isAttribute = true)
        public @Nullable String type;

        @XmlValue
        @JacksonXmlText
        public @Nullable String value;
    }

    public static class Meaning {
        @XmlAttribute(name = "m_lang")
        @JacksonXmlProperty(localName = "m_lang", isAttribute = true)
        public @Nullable String language;

        @XmlValue
        @JacksonXmlText
        public @Nullable String value;
    }
}

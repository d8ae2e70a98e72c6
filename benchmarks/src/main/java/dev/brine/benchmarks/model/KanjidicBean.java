package dev.brine.benchmarks.model;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Kanjidic} for JAXB and Jackson. */
@XmlRootElement(name = "kanjidic2")
public class KanjidicBean {
    public @Nullable Header header;

    @XmlElement(name = "character")
    public @Nullable List<Kanji> characters;

    public static class Header {
        @XmlElement(name = "file_version")
        public int fileVersion;

        @XmlElement(name = "database_version")
        public @Nullable String databaseVersion;

        @XmlElement(name = "date_of_creation")
        public @Nullable String dateOfCreation;
    }

    public static class Kanji {
        public @Nullable String literal;
        public @Nullable CodePoints codepoint;
        public @Nullable Radicals radical;
        public @Nullable Misc misc;

        @XmlElement(name = "dic_number")
        public @Nullable References dicNumber;

        @XmlElement(name = "query_code")
        public @Nullable QueryCodes queryCode;

        @XmlElement(name = "reading_meaning")
        public @Nullable ReadingMeaning readingMeaning;
    }

    public static class CodePoints {
        @XmlElement(name = "cp_value")
        public @Nullable List<CodePoint> values;
    }

    public static class CodePoint {
        @XmlAttribute(name = "cp_type")
        public @Nullable String type;

        @XmlValue
        public @Nullable String value;
    }

    public static class Radicals {
        @XmlElement(name = "rad_value")
        public @Nullable List<Radical> values;
    }

    public static class Radical {
        @XmlAttribute(name = "rad_type")
        public @Nullable String type;

        @XmlValue
        public int value;
    }

    public static class Misc {
        public @Nullable Integer grade;

        @XmlElement(name = "stroke_count")
        public @Nullable List<Integer> strokeCounts;

        @XmlElement(name = "variant")
        public @Nullable List<Variant> variants;

        public @Nullable Integer freq;

        @XmlElement(name = "rad_name")
        public @Nullable List<String> radicalNames;

        public @Nullable Integer jlpt;
    }

    public static class Variant {
        @XmlAttribute(name = "var_type")
        public @Nullable String type;

        @XmlValue
        public @Nullable String value;
    }

    public static class References {
        @XmlElement(name = "dic_ref")
        public @Nullable List<Reference> values;
    }

    public static class Reference {
        @XmlAttribute(name = "dr_type")
        public @Nullable String type;

        @XmlAttribute(name = "m_vol")
        public @Nullable String volume;

        @XmlAttribute(name = "m_page")
        public @Nullable String page;

        @XmlValue
        public @Nullable String value;
    }

    public static class QueryCodes {
        @XmlElement(name = "q_code")
        public @Nullable List<QueryCode> values;
    }

    public static class QueryCode {
        @XmlAttribute(name = "qc_type")
        public @Nullable String type;

        @XmlAttribute(name = "skip_misclass")
        public @Nullable String misclass;

        @XmlValue
        public @Nullable String value;
    }

    public static class ReadingMeaning {
        @XmlElement(name = "rmgroup")
        public @Nullable List<Group> groups;

        public @Nullable List<String> nanori;
    }

    public static class Group {
        @XmlElement(name = "reading")
        public @Nullable List<Reading> readings;

        @XmlElement(name = "meaning")
        public @Nullable List<Meaning> meanings;
    }

    public static class Reading {
        @XmlAttribute(name = "r_type")
        public @Nullable String type;

        @XmlValue
        public @Nullable String value;
    }

    public static class Meaning {
        @XmlAttribute(name = "m_lang")
        public @Nullable String language;

        @XmlValue
        public @Nullable String value;
    }
}

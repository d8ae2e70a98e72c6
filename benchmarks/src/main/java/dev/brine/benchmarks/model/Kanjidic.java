package dev.brine.benchmarks.model;

import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every element and attribute of kanjidic2.xml. */
@XmlName("kanjidic2")
public record Kanjidic(Header header, @XmlName("character") List<Kanji> characters) {
    public record Header(
            @XmlName("file_version") int fileVersion,
            @XmlName("database_version") String databaseVersion,
            @XmlName("date_of_creation") String dateOfCreation) {}

    @XmlName("character")
    public record Kanji(
            String literal,
            CodePoints codepoint,
            Radicals radical,
            Misc misc,
            @XmlName("dic_number") @Nullable References dicNumber,
            @XmlName("query_code") @Nullable QueryCodes queryCode,
            @XmlName("reading_meaning") @Nullable ReadingMeaning readingMeaning) {}

    public record CodePoints(@XmlName("cp_value") List<CodePoint> values) {}

    public record CodePoint(
            @XmlAttribute @XmlName("cp_type") String type,
            @XmlText String value) {}

    public record Radicals(@XmlName("rad_value") List<Radical> values) {}

    public record Radical(
            @XmlAttribute @XmlName("rad_type") String type,
            @XmlText int value) {}

    public record Misc(
            @Nullable Integer grade,
            @XmlName("stroke_count") List<Integer> strokeCounts,
            @XmlName("variant") List<Variant> variants,
            @Nullable Integer freq,
            @XmlName("rad_name") List<String> radicalNames,
            @Nullable Integer jlpt) {}

    public record Variant(
            @XmlAttribute @XmlName("var_type") String type,
            @XmlText String value) {}

    public record References(@XmlName("dic_ref") List<Reference> values) {}

    public record Reference(
            @XmlAttribute @XmlName("dr_type") String type,
            @XmlAttribute @XmlName("m_vol") @Nullable String volume,
            @XmlAttribute @XmlName("m_page") @Nullable String page,
            @XmlText String value) {}

    public record QueryCodes(@XmlName("q_code") List<QueryCode> values) {}

    public record QueryCode(
            @XmlAttribute @XmlName("qc_type") String type,

            @XmlAttribute @XmlName("skip_misclass") @Nullable
            String misclass,

            @XmlText String value) {}

    public record ReadingMeaning(@XmlName("rmgroup") List<Group> groups, List<String> nanori) {}

    public record Group(
            @XmlName("reading") List<Reading> readings,
            @XmlName("meaning") List<Meaning> meanings) {}

    public record Reading(
            @XmlAttribute @XmlName("r_type") String type,
            @XmlText String value) {}

    public record Meaning(
            @XmlAttribute @XmlName("m_lang") @Nullable String language,
            @XmlText String value) {}
}

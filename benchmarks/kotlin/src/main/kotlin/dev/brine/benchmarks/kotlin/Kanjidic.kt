package dev.brine.benchmarks.kotlin

import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.generic.XmlName
import dev.brine.xml.generic.XmlText
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import nl.adaptivity.xmlutil.serialization.XmlElement
import nl.adaptivity.xmlutil.serialization.XmlSerialName
import nl.adaptivity.xmlutil.serialization.XmlValue

// kanjidic2.xml as data classes, with the fields of the Java records. Brine and xmlutil read the same classes.

@Serializable
@XmlName("kanjidic2")
@SerialName("kanjidic2")
data class Kanjidic(
    @XmlSerialName("header") val header: Header,
    @XmlName("character") @XmlSerialName("character") val characters: List<Kanji>,
)

@Serializable
data class Header(
    @XmlName("file_version") @XmlSerialName("file_version") @XmlElement val fileVersion: Int,
    @XmlName("database_version") @XmlSerialName("database_version") @XmlElement val databaseVersion: String,
    @XmlName("date_of_creation") @XmlSerialName("date_of_creation") @XmlElement val dateOfCreation: String,
)

@Serializable
data class Kanji(
    @XmlElement val literal: String,
    @XmlSerialName("codepoint") val codepoint: CodePoints,
    @XmlSerialName("radical") val radical: Radicals,
    @XmlSerialName("misc") val misc: Misc,
    @XmlName("dic_number") @XmlSerialName("dic_number") val dicNumber: References? = null,
    @XmlName("query_code") @XmlSerialName("query_code") val queryCode: QueryCodes? = null,
    @XmlName("reading_meaning") @XmlSerialName("reading_meaning") val readingMeaning: ReadingMeaning? = null,
)

@Serializable
data class CodePoints(@XmlName("cp_value") @XmlSerialName("cp_value") val values: List<CodePoint>)

@Serializable
data class CodePoint(
    @XmlAttribute @XmlName("cp_type") @XmlSerialName("cp_type") val type: String,
    @XmlText @XmlValue val value: String,
)

@Serializable
data class Radicals(@XmlName("rad_value") @XmlSerialName("rad_value") val values: List<Radical>)

@Serializable
data class Radical(
    @XmlAttribute @XmlName("rad_type") @XmlSerialName("rad_type") val type: String,
    @XmlText @XmlValue val value: Int,
)

@Serializable
data class Misc(
    @XmlElement val grade: Int? = null,
    @XmlName("stroke_count") @XmlSerialName("stroke_count") @XmlElement val strokeCounts: List<Int>,
    @XmlName("variant") @XmlSerialName("variant") val variants: List<Variant>,
    @XmlElement val freq: Int? = null,
    @XmlName("rad_name") @XmlSerialName("rad_name") @XmlElement val radicalNames: List<String>,
    @XmlElement val jlpt: Int? = null,
)

@Serializable
data class Variant(
    @XmlAttribute @XmlName("var_type") @XmlSerialName("var_type") val type: String,
    @XmlText @XmlValue val value: String,
)

@Serializable
data class References(@XmlName("dic_ref") @XmlSerialName("dic_ref") val values: List<Reference>)

@Serializable
data class Reference(
    @XmlAttribute @XmlName("dr_type") @XmlSerialName("dr_type") val type: String,
    @XmlAttribute @XmlName("m_vol") @XmlSerialName("m_vol") val volume: String? = null,
    @XmlAttribute @XmlName("m_page") @XmlSerialName("m_page") val page: String? = null,
    @XmlText @XmlValue val value: String,
)

@Serializable
data class QueryCodes(@XmlName("q_code") @XmlSerialName("q_code") val values: List<QueryCode>)

@Serializable
data class QueryCode(
    @XmlAttribute @XmlName("qc_type") @XmlSerialName("qc_type") val type: String,
    @XmlAttribute @XmlName("skip_misclass") @XmlSerialName("skip_misclass") val misclass: String? = null,
    @XmlText @XmlValue val value: String,
)

@Serializable
data class ReadingMeaning(
    @XmlName("rmgroup") @XmlSerialName("rmgroup") val groups: List<Group>,
    @XmlElement val nanori: List<String>,
)

@Serializable
data class Group(
    @XmlName("reading") @XmlSerialName("reading") val readings: List<Reading>,
    @XmlName("meaning") @XmlSerialName("meaning") val meanings: List<Meaning>,
)

@Serializable
data class Reading(
    @XmlAttribute @XmlName("r_type") @XmlSerialName("r_type") val type: String,
    @XmlText @XmlValue val value: String,
)

@Serializable
data class Meaning(
    @XmlAttribute @XmlName("m_lang") @XmlSerialName("m_lang") val language: String? = null,
    @XmlText @XmlValue val value: String,
)

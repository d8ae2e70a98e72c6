package dev.brine.xml.kotlin

import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.pickle.time.DateOrDateTime
import dev.brine.xml.pickle.time.XsDate
import dev.brine.xml.pickle.time.XsDateTime
import dev.brine.xml.pickle.time.XsDuration
import dev.brine.xml.pickle.time.XsTime
import org.junit.jupiter.api.Test

class SchemaTimesTest {
    data class Visit(
        @XmlAttribute val made: XsDateTime,
        val day: XsDate,
        val start: XsTime?,
        val length: XsDuration,
        val changed: DateOrDateTime,
    )

    @Test
    fun `the schema's dates derive`() = assertBinds(
        """<visit made="2031-03-09T24:00:00"><day>2031-03-10Z</day><length>P1MT1H</length>""" +
            "<changed>2031-03-11</changed></visit>",
        Visit(
            XsDateTime.parse("2031-03-09T24:00:00"),
            XsDate.parse("2031-03-10Z"),
            null,
            XsDuration.parse("P1MT1H"),
            XsDate.parse("2031-03-11"),
        ),
    )
}

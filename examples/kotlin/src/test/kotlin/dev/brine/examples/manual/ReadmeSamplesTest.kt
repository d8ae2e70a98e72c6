package dev.brine.examples.manual

import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.kotlin.fromXml
import dev.brine.xml.kotlin.toXml
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

class ReadmeSamplesTest {
    @Test
    fun `a data class is read and written`() {
        data class Retry(@XmlAttribute val max: Int = 3, val label: String? = null)

        val retry = fromXml<Retry>("<retry><label>slow</label></retry>")
        val xml = retry.toXml() // <retry max="3"><label>slow</label></retry>

        assertEquals(Retry(3, "slow"), retry)
        assertEquals("""<retry max="3"><label>slow</label></retry>""", xml)
    }
}

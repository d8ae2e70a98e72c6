package dev.brine.examples.manual

import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.kotlin.xmlPickler
import dev.brine.xml.testing.RoundTrip
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

/** The Kotlin sample of docs/testing.md. */
class TestingSamplesTest {
    data class Retry(@XmlAttribute val max: UByte = 3u, val label: String? = null)

    @Test
    fun oneLine() {
        RoundTrip.assertRoundTrips(Retry::class.java)
    }

    @Test
    fun aFailureShowsTheSmallestValue() {
        val forgetful = xmlPickler<Retry>().map({ it.copy(label = null) }, { it })

        val error = assertThrows<AssertionError> { RoundTrip.assertRoundTrips(forgetful, Retry::class.java) }

        assertTrue("value:     Retry[max=0, label=\"\"]" in error.message.orEmpty(), error.message)
    }
}

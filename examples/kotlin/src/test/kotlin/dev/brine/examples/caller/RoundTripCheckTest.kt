package dev.brine.examples.caller

import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.kotlin.typeToken
import dev.brine.xml.kotlin.xmlPickler
import dev.brine.xml.testing.RoundTrip.assertRoundTrips
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import kotlin.time.Duration

/** xml-testing generates Kotlin's classes with no set-up. */
class RoundTripCheckTest {
    @JvmInline value class Sku(val code: String)

    sealed interface Step {
        data object Rest : Step

        data class Wait(@XmlAttribute val time: Duration) : Step

        data class Repeat(val times: UInt = 2u, val steps: List<Step>) : Step
    }

    data class Plan<T>(
        @XmlAttribute val id: ULong,
        @XmlAttribute val lang: String = "en",
        val level: UByte,
        val label: String? = "std",
        val tags: List<String> = listOf("new"),
        val stock: Map<Sku, T>,
        val step: Step,
    )

    data class Person(val first: String, val last: String)

    data class Tag(@XmlAttribute val label: String? = "std")

    @Test
    fun `a null that cannot be written fails`() {
        val report = assertThrows<AssertionError> { assertRoundTrips(Tag::class.java) }.message.orEmpty()
        assertTrue("Tag[label=null]" in report && "writing threw" in report, report)
    }

    @Test
    fun `derived picklers pass`() {
        assertRoundTrips(Person::class.java)
        assertRoundTrips(typeToken<Plan<Pair<Int, String?>>>())
    }

    @Test
    fun `a pickler that swaps two properties fails`() {
        val swapping = xmlPickler<Person>("person") {
            val first = element(Person::first)
            val last = element(Person::last)
            construct { Person(last(), first()) }
        }
        val report = assertThrows<AssertionError> { assertRoundTrips(swapping, Person::class.java) }.message.orEmpty()
        assertTrue("<person><first/><last>a</last></person>" in report, report)
    }
}

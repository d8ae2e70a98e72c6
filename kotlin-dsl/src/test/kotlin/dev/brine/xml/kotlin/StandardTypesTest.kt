package dev.brine.xml.kotlin

import dev.brine.xml.XmlException.Kind.BINDING
import dev.brine.xml.generic.XmlAttribute
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import kotlin.time.Duration
import kotlin.time.Duration.Companion.days
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.nanoseconds
import kotlin.time.ExperimentalTime
import kotlin.time.Instant
import kotlin.uuid.ExperimentalUuidApi
import kotlin.uuid.Uuid

@OptIn(ExperimentalTime::class, ExperimentalUuidApi::class, ExperimentalUnsignedTypes::class)
class StandardTypesTest {
    data class One<T>(@XmlAttribute val v: T)

    data class Many<T>(val v: T)

    private inline fun <reified T> assertSpells(text: String, value: T) =
        assertBinds("""<one v="$text"/>""", One(value))

    private inline fun <reified T> assertRefuses(text: String, reason: String) {
        assertFails(BINDING, "/one/@v", reason) { fromXml<One<T>>("""<one v="$text"/>""") }
    }

    @Test
    fun `unsigned numbers have their whole range`() {
        assertSpells("255", UByte.MAX_VALUE)
        assertSpells("65535", UShort.MAX_VALUE)
        assertSpells("4294967295", UInt.MAX_VALUE)
        assertSpells("18446744073709551615", ULong.MAX_VALUE)
        assertSpells("0", ULong.MIN_VALUE)
    }

    @Test
    fun `and no more`() {
        assertRefuses<UByte>("256", "0 to 255")
        assertRefuses<UShort>("65536", "0 to 65535")
        assertRefuses<UInt>("4294967296", "0 to 4294967295")
        assertRefuses<UInt>("-1", "0 to 4294967295")
        assertRefuses<ULong>("18446744073709551616", "0 to 18446744073709551615")
        assertRefuses<ULong>("-1", "0 to 18446744073709551615")
    }

    @Test
    fun `time and identifiers`() {
        assertSpells("PT1.5S", 1500.milliseconds)
        assertSpells("2031-03-09T08:00:00Z", Instant.parse("2031-03-09T08:00:00Z"))
        assertSpells("00000000-0000-0001-0000-000000000002", Uuid.fromLongs(1, 2))
        listOf((-1).nanoseconds, 100_000.days, Duration.INFINITE, -Duration.INFINITE).forEach {
            assertRoundTrips(One(it))
        }
        listOf(Instant.DISTANT_PAST, Instant.DISTANT_FUTURE).forEach { assertRoundTrips(One(it)) }
        assertRefuses<Duration>("P100000DT0.000000001S", "exactly")
    }

    @Test
    fun tuples() {
        assertBinds("<pair><first>1</first><second>b</second></pair>", 1 to "b")
        assertBinds("<triple><first>1</first><third>c</third></triple>", Triple<Int, String?, Char>(1, null, 'c'))
        assertRoundTrips(Many(Unit))
    }

    @Test
    fun arrays() {
        val xml = "<many><v>1</v><v>2</v></many>"
        assertEquals(xml, Many(intArrayOf(1, 2)).toXml())
        assertEquals(xml, Many(arrayOf(1, 2)).toXml())
        assertEquals(listOf(1, 2), fromXml<Many<Array<Int>>>(xml).v.toList())
        assertEquals(listOf(1u, 2u), fromXml<Many<UIntArray>>(xml).v.toList())
        assertEquals("<many><v>4294967295</v></many>", Many(uintArrayOf(UInt.MAX_VALUE)).toXml())
        assertEquals(listOf("a", null), fromXml<Many<Array<String?>>>(Many(arrayOf("a", null)).toXml()).v.toList())
    }

    data class Mutable(
        val list: MutableList<Int>,
        val set: MutableSet<Int>,
        val map: MutableMap<Int, MutableList<Int>>,
        val deque: ArrayDeque<Int>,
    )

    @Test
    fun `mutable collections of any class are written, and come back mutable`() {
        val nested = sortedMapOf<Int, MutableList<Int>>(3 to mutableListOf(4))
        val value = Mutable(java.util.LinkedList(listOf(1)), sortedSetOf(2), nested, ArrayDeque(listOf(5)))
        val back = fromXml<Mutable>(value.toXml())
        assertEquals(value, back)
        back.list += 0
        back.set += 0
        back.map.getValue(3) += 0
        back.map[0] = back.list
        assertEquals(mapOf(3 to listOf(4, 0), 0 to listOf(1, 0)), back.map)
    }
}

package dev.brine.xml.kotlin

import dev.brine.xml.XmlException.Kind.BINDING
import dev.brine.xml.XmlException.Kind.WRITE
import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.generic.XmlInline
import dev.brine.xml.generic.XmlItems
import dev.brine.xml.generic.XmlRest
import dev.brine.xml.generic.XmlText
import dev.brine.xml.pickle.Rest
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import java.util.Optional

class DefaultsTest {
    data class Retry(val max: Int = 3, val label: String? = "std")

    data class Job(val retry: Retry?)

    @Test
    fun `an empty element has the defaults, and an absent one is null`() {
        assertEquals(Job(Retry(3, "std")), fromXml<Job>("<job><retry/></job>"))
        assertBinds("<job/>", Job(null))
    }

    @Test
    fun `null beside another default is nil`() {
        assertBinds("""<retry><max>3</max><label $XSI xsi:nil="true"/></retry>""", Retry(label = null))
        assertBinds("<retry><max>3</max><label/></retry>", Retry(label = ""))
        assertRoundTrips(Job(Retry(label = null)))
    }

    data class Sparse(
        @XmlAttribute val id: String? = null,
        val size: Long = 5_000_000_000,
        val note: String? = null,
        val count: UInt? = null,
        val retry: Retry? = null,
        val list: List<Int> = emptyList(),
        val listed: List<Int> = listOf(),
        val set: Set<Int> = emptySet(),
        val map: Map<Int, Int> = mapOf(),
        val mutable: MutableList<Int> = mutableListOf(),
        val maybe: List<Int>? = null,
    )

    @Test
    fun `null and empty are left out where they are the default`() =
        assertBinds("<sparse><size>5000000000</size></sparse>", Sparse())

    data class Hosts(val host: List<String> = listOf("a"), @XmlItems("port") val ports: List<Int> = listOf(80))

    @Test
    fun `an empty list differs from a default that is not empty`() {
        assertEquals(Hosts(), fromXml<Hosts>("<hosts/>"))
        assertBinds("""<hosts><host $XSI xsi:nil="true"/><ports/></hosts>""", Hosts(emptyList(), emptyList()))
        assertBinds("<hosts><host>b</host><ports><port>1</port></ports></hosts>", Hosts(listOf("b"), listOf(1)))
    }

    class Blobs(
        @XmlAttribute val words: List<String> = emptyList(),
        val bytes: ByteArray = ByteArray(0),
        val maybe: List<Int>? = emptyList(),
    )

    @Test
    fun `an empty default applies where absent does not mean empty`() {
        val blobs = fromXml<Blobs>("<blobs/>")
        assertEquals(List(3) { emptyList<Any>() }, listOf(blobs.words, blobs.bytes.toList(), blobs.maybe))
        assertEquals(null, fromXml<Blobs>(Blobs(maybe = null).toXml()).maybe)
    }

    data class Span(val from: Int, val to: Int = from + 1, val title: String? = if (from > 0) "late" else null)

    @Test
    fun `a default can use earlier parameters`() {
        assertEquals(Span(4, 5, "late"), fromXml<Span>("<span><from>4</from></span>"))
        assertEquals(Span(0, 1, null), fromXml<Span>("<span><from>0</from></span>"))
        assertRoundTrips(Span(4, title = null))
        assertFails(BINDING, "/span", "from") { fromXml<Span>("<span/>") }
    }

    data class Lang(@XmlAttribute val code: String? = "en")

    @Test
    fun `an attribute cannot hold null beside another default`() {
        assertEquals(Lang("en"), fromXml<Lang>("<lang/>"))
        assertFails(WRITE, "/lang", "default") { Lang(null).toXml() }
    }

    data class Caption(@XmlText val text: String = "none", @XmlAttribute val words: List<String> = listOf("a"))

    data class Amount(@XmlText val n: Int = 7)

    data class Loose(
        @XmlInline val retry: Retry = Retry(1),
        val optional: Optional<String> = Optional.of("some"),
        val holes: List<String?> = listOf("a"),
        @XmlRest val rest: Rest = Rest.empty(),
    )

    @Test
    fun `defaults in other places never spoil a round trip`() {
        assertRoundTrips(Caption("", emptyList()))
        assertRoundTrips(Caption())
        assertEquals(Amount(7), fromXml<Amount>("<amount/>"))
        assertRoundTrips(Loose())
        assertRoundTrips(Loose(Retry(2, null), Optional.empty(), emptyList()))
        assertRoundTrips(Loose(holes = listOf(null)))
    }

    class Arrays(
        val names: Array<String> = emptyArray(),
        val more: Array<Int> = arrayOf(),
        val n: IntArray = intArrayOf(),
    )

    @Test
    fun `empty arrays are left out`() = assertEquals("<arrays/>", Arrays().toXml())

    data class Indirect(
        @XmlAttribute val note: String? = listOf<String>().firstOrNull(),
        val tag: List<Int> = buildList {
        },
    )

    @Test
    fun `a default that is not recognised still applies`() {
        assertEquals(Indirect(), fromXml<Indirect>("<indirect/>"))
        assertBinds("""<indirect note="n"><tag $XSI xsi:nil="true"/></indirect>""", Indirect("n"))
    }

    data class Primitives(
        val z: Boolean = true,
        val b: Byte = 1,
        val c: Char = 'c',
        val s: Short = 2,
        val f: Float = 1.5f,
        val d: Double = 2.5,
    )

    @Test
    fun `every primitive has its default`() = assertEquals(Primitives(), fromXml<Primitives>("<primitives/>"))

    @Suppress("ktlint:standard:class-signature", "ktlint:standard:parameter-list-wrapping") // Only the count matters.
    data class Wide(
        val a0: Int = 0, val a1: Int = 1, val a2: Int = 2, val a3: Int = 3, val a4: Int = 4, val a5: Int = 5,
        val a6: Int = 6, val a7: Int = 7, val a8: Int = 8, val a9: Int = 9, val a10: Int = 10, val a11: Int = 11,
        val a12: Int = 12, val a13: Int = 13, val a14: Int = 14, val a15: Int = 15, val a16: Int = 16,
        val a17: Int = 17, val a18: Int = 18, val a19: Int = 19, val a20: Int = 20, val a21: Int = 21,
        val a22: Int = 22, val a23: Int = 23, val a24: Int = 24, val a25: Int = 25, val a26: Int = 26,
        val a27: Int = 27, val a28: Int = 28, val a29: Int = 29, val a30: Int = 30, val a31: Int = 31,
        val a32: Int = 32, val a33: Int = 33, @XmlAttribute val last: String? = null,
    )

    @Test
    fun `more than 32 defaults`() {
        assertEquals(Wide(a0 = -1, a32 = -2), fromXml<Wide>("<wide><a0>-1</a0><a32>-2</a32></wide>"))
        assertEquals(Wide(a31 = -1), fromXml<Wide>("<wide><a31>-1</a31></wide>"))
        assertRoundTrips(Wide())
    }

    data class Counted(val note: String? = null, val size: Int = 1) {
        init {
            made++
        }

        constructor(size: Long, note: Int = 0) : this("$note", size.toInt())

        companion object {
            var made = 0
        }
    }

    @Test
    fun `deriving and writing construct nothing`() {
        val xml = Counted().toXml()
        assertEquals(1, Counted.made)
        fromXml<Counted>(xml)
        assertEquals(2, Counted.made)
    }
}

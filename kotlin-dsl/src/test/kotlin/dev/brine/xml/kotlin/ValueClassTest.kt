package dev.brine.xml.kotlin

import dev.brine.xml.XmlException.Kind.BINDING
import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.generic.XmlText
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

class ValueClassTest {
    @JvmInline value class Sku(val code: String)

    @JvmInline value class Count private constructor(private val n: Int) {
        init {
            require(n > 0) { "a count must be positive" }
        }

        companion object {
            fun of(n: Int) = Count(n)
        }
    }

    @JvmInline value class Nested(val sku: Sku)

    @JvmInline value class Maybe(val text: String?)

    @JvmInline value class Tagged<T>(val value: T)

    @JvmInline value class Names(val all: List<String>) : List<String> by all

    data class Line(val before: Int, val sku: Sku, val after: Int)

    @Test
    fun `a value class is written in place`() =
        assertBinds("<line><before>1</before><sku>A</sku><after>2</after></line>", Line(1, Sku("A"), 2))

    data class Places(@XmlAttribute val sku: Sku, @XmlAttribute val nested: Nested?, @XmlText val count: Count)

    @Test
    fun `as attribute, text and root`() {
        assertBinds("""<places sku="A" nested="B">3</places>""", Places(Sku("A"), Nested(Sku("B")), Count.of(3)))
        assertBinds("""<places sku="A">3</places>""", Places(Sku("A"), null, Count.of(3)))
        assertBinds("<sku>A</sku>", Sku("A"))
    }

    @Test
    fun `its init block checks the input`() {
        assertFails(BINDING, "/places", "must be positive") { fromXml<Places>("""<places sku="A">0</places>""") }
    }

    data class Forms(
        val sku: Sku?,
        val count: Count?,
        val maybe: Maybe,
        val twice: Maybe?,
        val tagged: Tagged<Count>,
        val names: Names,
        val items: List<Sku>,
        val stock: Map<Sku, Count>,
    )

    @Test
    fun `every form that the compiler gives it`() {
        val one = Count.of(1)
        val sku = Sku("A")
        val names = Names(listOf("x", "y"))
        assertRoundTrips(Forms(sku, one, Maybe("m"), Maybe("t"), Tagged(one), names, listOf(sku), mapOf(sku to one)))
        assertRoundTrips(Forms(null, null, Maybe(null), null, Tagged(one), Names(listOf()), listOf(), mapOf()))
        assertRoundTrips(Forms(null, null, Maybe(""), Maybe(null), Tagged(one), names, listOf(), mapOf()))
    }

    data class Defaults(
        val sku: Sku = Sku("none"),
        val count: Count = Count.of(9),
        val maybe: Maybe = Maybe("m"),
        val blank: Maybe = Maybe(null),
        val tagged: Tagged<Int> = Tagged(4),
        val optional: Sku? = Sku("some"),
    )

    @Test
    fun `with default arguments`() {
        assertEquals(Defaults(), fromXml<Defaults>("<defaults/>"))
        assertRoundTrips(Defaults(Sku("A"), Count.of(1), Maybe(null), Maybe("b"), Tagged(0), null))
    }

    data class Holder<T>(val item: T)

    @Test
    fun `as a type argument`() = assertBinds("<holder><item>A</item></holder>", Holder(Sku("A")))

    sealed interface Key

    @JvmInline value class Serial(val n: Long) : Key

    data object Master : Key

    @Test
    fun `as a sealed case`() {
        assertBinds<Key>("<serial>5</serial>", Serial(5))
        assertRoundTrips(Holder(listOf(Serial(1), Master)))
    }
}

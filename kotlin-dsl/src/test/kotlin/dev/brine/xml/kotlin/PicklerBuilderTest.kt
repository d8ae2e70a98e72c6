package dev.brine.xml.kotlin

import dev.brine.xml.XmlException.Kind.BINDING
import dev.brine.xml.pickle.Codecs
import dev.brine.xml.pickle.Pickler
import dev.brine.xml.pickle.Picklers
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertInstanceOf
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

class PicklerBuilderTest {
    data class Weight(val unit: String?, val amount: Double) {
        init {
            require(amount >= 0) { "a weight cannot be negative" }
        }
    }

    data class Box(
        val id: UInt,
        val copies: Int,
        val label: String,
        val year: Int?,
        val code: String?,
        val net: Weight,
        val gross: Weight?,
        val tags: List<String>,
        val sizes: List<Int>,
        val parts: List<Weight>,
    )

    private val weight = xmlContent<Weight> {
        val unit = attribute(Weight::unit)
        val amount = text(Weight::amount)
        construct { Weight(unit(), amount()) }
    }

    private val boxes = xmlPickler<Box>("box") {
        val id = attribute(Box::id)
        val copies = attribute(Box::copies, Codecs.INT, name = "n", default = 1)
        val label = element(Box::label)
        val year = element(Box::year)
        val code = element(Box::code, Codecs.TOKEN)
        val net = element(Box::net, Picklers.element("net", weight))
        val gross = element(Box::gross, Picklers.element("gross", weight))
        val tags = elements(Box::tags, name = "tag")
        val sizes = elements(Box::sizes, Codecs.INT, name = "size")
        val parts = elements(Box::parts, Picklers.element("part", weight))
        construct { Box(id(), copies(), label(), year(), code(), net(), gross(), tags(), sizes(), parts()) }
    }

    private val light = Weight(null, 0.5)

    private fun <T : Any> assertPickles(pickler: Pickler<T>, xml: String, value: T) {
        assertEquals(xml, pickler.toXml(value))
        assertEquals(value, pickler.read(xml))
    }

    @Test
    fun `all present`() = assertPickles(
        boxes,
        """<box id="7" n="2"><label>L</label><year>2031</year><code>c</code><net>0.5</net>""" +
            """<gross unit="kg">1.5</gross><tag>a</tag><tag>b</tag><size>3</size><part>0.5</part></box>""",
        Box(7u, 2, "L", 2031, "c", light, Weight("kg", 1.5), listOf("a", "b"), listOf(3), listOf(light)),
    )

    @Test
    fun `nullable is optional, and a default fills in`() {
        val least = Box(7u, 1, "", null, null, light, null, emptyList(), emptyList(), emptyList())
        assertPickles(boxes, """<box id="7" n="1"><label/><net>0.5</net></box>""", least)
        assertEquals(least, boxes.read("""<box id="7"><net>0.5</net><label/></box>"""))
    }

    @Test
    fun `anything else is required`() {
        assertFails(BINDING, "/box", "label") { boxes.read("""<box id="7"><net>1</net></box>""") }
        assertFails(BINDING, "/box", "id") { boxes.read("""<box><label/><net>1</net></box>""") }
    }

    @Test
    fun `a constructor's refusal is located`() {
        val error =
            assertFails(BINDING, "/box/net", "negative") { boxes.read("<box id='7'><label/><net>-1</net></box>") }
        assertInstanceOf(IllegalArgumentException::class.java, error.cause)
    }

    @Test
    fun `optional text and any pickler`() {
        val notes = xmlPickler<Pair<Int?, Int?>>("{urn:n}note") {
            val first = text(Pair<Int?, Int?>::first)
            val second = field({ it.second }, Picklers.attribute("n", Codecs.INT).nullable())
            construct { first() to second() }
        }
        assertPickles(notes, """<note xmlns="urn:n" n="2">1</note>""", 1 to 2)
        assertPickles(notes, """<note xmlns="urn:n"/>""", null to null)
    }

    @Test
    fun `a clash is refused when built`() {
        val refusal = assertThrows<IllegalArgumentException> {
            xmlPickler<Weight>("weight") {
                val unit = attribute(Weight::unit, name = "same")
                val amount = attribute(Weight::amount, name = "same")
                construct { Weight(unit(), amount()) }
            }
        }
        assertMentions(refusal, "same")
    }
}

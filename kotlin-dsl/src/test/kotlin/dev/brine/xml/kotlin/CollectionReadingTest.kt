package dev.brine.xml.kotlin

import dev.brine.xml.XmlException.Kind.BINDING
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

/** A collection whose items are in the XML never reads as empty. */
class CollectionReadingTest {
    data class Post(val tag: List<String>?)

    data class Draft(val tag: List<String>? = null)

    data class Preset(val tag: Set<String>? = setOf("new"))

    @Test
    fun `a nullable list reads repeated elements, and the wrapped form that is written`() {
        assertEquals(Post(listOf("a")), fromXml<Post>("<post><tag>a</tag></post>"))
        assertEquals(Post(listOf("a", "b")), fromXml<Post>("<post><tag>a</tag><tag>b</tag></post>"))
        assertEquals(Draft(listOf("a", "b")), fromXml<Draft>("<draft><tag>a</tag><tag>b</tag></draft>"))
        assertEquals(Preset(setOf("a", "b")), fromXml<Preset>("<preset><tag>a</tag><tag>b</tag></preset>"))
        assertBinds("<post><tag><item>a</item></tag></post>", Post(listOf("a")))
        assertBinds("<post><tag/></post>", Post(emptyList()))
        assertBinds("<post/>", Post(null))
    }

    @Test
    fun `mutable and read-only collections read each other's XML`() {
        assertEquals(listOf(1), fromXml<List<Int>>(mutableListOf(1).toXml()))
        assertEquals(setOf(1), fromXml<Set<Int>>(mutableSetOf(1).toXml()))
        assertEquals(mapOf("a" to 1), fromXml<Map<String, Int>>(mutableMapOf("a" to 1).toXml()))
        assertEquals(listOf(1), fromXml<MutableList<Int>>(listOf(1).toXml()))
        assertEquals(setOf(1), fromXml<MutableSet<Int>>(setOf(1).toXml()))
        assertEquals(mapOf("a" to 1), fromXml<MutableMap<String, Int>>(mapOf("a" to 1).toXml()))
    }

    sealed interface Figure

    data class Circle(val r: Int) : Figure

    @Test
    fun `a list that was written as one case is no list of the sealed type`() {
        val error = xmlResult { fromXml<List<Figure>>(listOf(Circle(1)).toXml()) }.errorOrNull()
        assertEquals(BINDING, error?.kind())
        assertMentions(error!!, "item")
        assertRoundTrips<List<Figure>>(listOf(Circle(1)))
    }
}

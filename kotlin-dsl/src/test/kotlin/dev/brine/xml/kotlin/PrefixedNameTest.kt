package dev.brine.xml.kotlin

import dev.brine.xml.XmlException.Kind.BINDING
import dev.brine.xml.parser.XmlParser
import dev.brine.xml.pickle.Codecs
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Test

/** A string with a prefix matches the name as the document spells it. */
class PrefixedNameTest {
    private val source =
        """<r xmlns:m="urn:m" m:n="1" n="2"><g><m:url m:n="x">a</m:url></g><m:url>b</m:url><url/></r>"""
    private val parsers = listOf(XmlParser.standard(), XmlParser.standard().withNamespaces(false))

    @Test
    fun `on views`() {
        for (parser in parsers) {
            val root = parseXml(source, parser).root
            assertEquals(listOf("1", 1, 1), listOf(root["m:n"], root["m:n", Codecs.INT], root.attributeAs<Int>("m:n")))
            assertEquals("b", (root / "m:url")?.text)
            assertEquals(listOf("a", "b"), root.descendants("m:url").map { it.text }.toList())
            assertEquals(listOf("a", "b"), xmlElements(source, "m:url", parser).map { it.text }.toList())
            assertNull(root.attributeAs<Int>("other:n"))
            assertFails(BINDING, "/r/g/m:url/@m:n", "\"x\"") { (root / "g" / "m:url").attributeAs<Int>("m:n") }
        }
    }

    @Test
    fun `on trees`() {
        for (parser in parsers) {
            val root = parseXml(source, parser).toDocument().root
            assertEquals(listOf("1", 1, 1), listOf(root["m:n"], root["m:n", Codecs.INT], root.attributeAs<Int>("m:n")))
            assertEquals("b", (root / "m:url")?.text)
            assertEquals(listOf("a", "b"), root.descendants("m:url").map { it.text }.toList())
            assertNull(root.attributeAs<Int>("other:n"))
        }
    }

    @Test
    fun `in an editor, wherever the prefix is declared`() {
        val before = parseXml("""<r><m:a xmlns:m="urn:m" m:old="1"/><g xmlns:m="urn:o"><m:b/><m:c/></g></r>""")
        val after = before.toDocument().edit {
            children("m:a") {
                this["m:new"] = this["m:old"]
                this["m:old"] = null
            }
            descendants("m:b") { this["m:n"] = 2 }
            children("g") { remove("m:c") }
            this["nowhere:n"] = null
        }
        assertEquals("""<r><m:a xmlns:m="urn:m" m:new="1"/><g xmlns:m="urn:o"><m:b m:n="2"/></g></r>""", after.toXml())
    }

    @Test
    fun `an editor also matches the namespace that the prefix is declared for`() {
        val root = parseXml("""<r xmlns:m="urn:m"><a xmlns="urn:m"/></r>""").toDocument().root
        assertEquals(0, root.edit { remove("m:a") }.children.count())
    }
}

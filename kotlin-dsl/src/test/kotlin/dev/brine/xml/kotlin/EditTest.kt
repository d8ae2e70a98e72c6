package dev.brine.xml.kotlin

import dev.brine.xml.Name
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertSame
import org.junit.jupiter.api.Test

class EditTest {
    private fun assertEdits(before: String, after: String, block: ElementEditor.() -> Unit) {
        val original = parseXml(before).toDocument()
        assertEquals(after, original.edit(block).toXml())
        assertEquals(before, original.toXml())
    }

    @Test
    fun attributes() = assertEdits("""<!--kept--><r a="1" b="2"/>""", """<!--kept--><r a="11" c="INF"/>""") {
        this["a"] = this["a"] + "1"
        this["b"] = null
        this["c"] = Double.POSITIVE_INFINITY
    }

    @Test
    fun `name and text`() = assertEdits("<r>a<b>c</b></r>", "<s>AC</s>") {
        name = Name.of("s")
        text = text.uppercase()
    }

    @Test
    fun children() =
        assertEdits("""<r><a n="1"/><a n="2"/><b><a/></b><c/></r>""", """<r><a n="2">x</a><b><a/></b></r>""") {
            remove("c")
            remove("a") { it["n"] == "1" }
            children("a") { text = "x" }
        }

    @Test
    fun `descendants leave out the element itself`() =
        assertEdits("<a><b><a><a/></a></b></a>", """<a><b><a n="2"><a n="1"/></a></b></a>""") {
            var count = 0
            descendants("a") { this["n"] = ++count }
        }

    @Test
    fun `added content has the namespaces of its place`() = assertEdits(
        """<r xmlns="urn:a" xmlns:m="urn:m"><m:k/></r>""",
        """<r xmlns="urn:a" xmlns:m="urn:m"><first/><m:k m:v="1"><m:in/><plain/></m:k>last</r>""",
    ) {
        prepend { "first"() }
        append { +"last" }
        children("m:k") {
            this["m:v"] = 1
            append {
                "m:in"()
                "plain"()
            }
        }
    }

    @Test
    fun `what did not change is shared`() {
        val original = xmlElement("r") { "big" { "part"() } }
        assertSame(original / "big", original.edit { append { "more"() } } / "big")
    }
}

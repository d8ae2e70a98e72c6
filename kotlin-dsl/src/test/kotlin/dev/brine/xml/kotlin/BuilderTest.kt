package dev.brine.xml.kotlin

import dev.brine.xml.Comment
import dev.brine.xml.Declaration
import dev.brine.xml.Doctype
import dev.brine.xml.Name
import dev.brine.xml.Text
import dev.brine.xml.XmlException.Kind.WRITE
import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.pickle.Codecs
import dev.brine.xml.pickle.Picklers
import dev.brine.xml.render.XmlRenderer
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertFalse
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.io.TempDir
import java.io.ByteArrayOutputStream
import java.io.StringWriter
import java.nio.file.Path
import java.time.LocalTime
import java.util.Optional
import kotlin.io.path.readText
import kotlin.io.path.writeText
import kotlin.time.Duration.Companion.seconds

class BuilderTest {
    data class Point(@XmlAttribute val x: Int)

    private fun assertWrites(expected: String, template: XmlTemplate) {
        assertEquals(expected, template.toXml())
        assertEquals(expected, template.toDocument().toXml())
        assertEquals(parseXml(expected).toDocument(), template.toDocument())
        assertEquals(template.toDocument().toXml(XmlRenderer.pretty()), template.toXml(XmlRenderer.pretty()))
    }

    private fun assertContent(expected: String, content: ElementBuilder.() -> Unit) =
        assertWrites("<r>$expected</r>", xmlTemplate("r", content = content))

    @Test
    fun `every kind of content`() = assertContent("""<a n="1">x<b/></a><![CDATA[<y>]]><!--z--><?pi data?>""") {
        "a"("n" to 1, "left-out" to null) {
            +"x"
            "b"()
        }
        cdata("<y>")
        comment("z")
        instruction("pi", "data")
    }

    @Test
    fun `text stays text`() {
        val hostile = "</r><!-- & \"]]>\r\n\t"
        val template = xmlTemplate("r", "a" to hostile) {
            +hostile
            cdata(hostile)
        }
        for (xml in listOf(template.toXml(), template.toDocument().toXml())) {
            val root = parseXml(xml).root
            assertEquals(hostile, root["a"])
            assertEquals(hostile + hostile, root.text)
        }
    }

    @Test
    fun `values have the spellings of XML Schema`() =
        assertContent("""<v d="INF" t="08:00:00" u="4294967295" s="PT1M30S" l="1 2" o="0..1">true0A</v>""") {
            "v"(
                "d" to Double.POSITIVE_INFINITY,
                "t" to LocalTime.of(8, 0),
                "u" to UInt.MAX_VALUE,
                "s" to 90.seconds,
                "l" to listOf(1, 2),
                "o" to object {
                    override fun toString() = "0..1"
                },
            ) {
                text(true)
                text(null)
                text(byteArrayOf(10), Codecs.HEX)
            }
        }

    @Test
    fun `an Optional from the Java API stands for its value`() = assertContent("""<v a="1">t</v>""") {
        "v"("a" to Optional.of(1), "b" to Optional.empty<Int>()) {
            text(Optional.of("t"))
            text(Optional.empty<String>())
        }
    }

    @Test
    fun `elements inherit a namespace and attributes do not`() = assertWrites(
        """<r xmlns="urn:a" id="1"><k/><b xmlns="urn:b"><k/></b><c xmlns="urn:c"><k/></c><n xmlns=""><k/></n><k/></r>""",
        xmlTemplate("r", "id" to 1, namespace = "urn:a") {
            "k"()
            "b"(namespace = "urn:b") { "k"() }
            "{urn:c}c" { "k"() }
            "{}n" { "k"() }
            "k"()
        },
    )

    @Test
    fun `prefixes work as in XML`() = assertWrites(
        """<r xmlns="urn:a" xmlns:m="urn:m" m:v="1" xml:lang="en"><m:t><k/></m:t><p:u xmlns:p="urn:p"><p:w/></p:u></r>""",
        xmlTemplate("r", "m:v" to 1, "xml:lang" to "en", "xmlns" to "urn:a", "xmlns:m" to "urn:m") {
            "m:t" { "k"() }
            "p:u"(namespace = "urn:p") { "p:w"() }
        },
    )

    @Test
    fun `a Name is exact, and as a value uses a declared prefix`() = assertWrites(
        """<r xmlns="urn:a"><g:s xmlns:g="urn:g" type="g:Disc"><k/>g:Ring</g:s><bare xmlns=""/></r>""",
        xmlTemplate("r", namespace = "urn:a") {
            val shape = Name.of("urn:g", "s", "g")
            val bare = Name.of("bare")
            shape("type" to Name.of("{urn:g}Disc")) {
                "k"()
                text(Name.of("{urn:g}Ring"))
            }
            bare()
        },
    )

    @Test
    fun `what has no meaning is refused with its path`() {
        assertFails(WRITE, "/r/a", "m:t", "not declared") { xml("r") { "a" { "m:t"() } } }
        assertFails(WRITE, "/r", "m:t", "not declared") { xml("r", "m:t" to 1) }
        assertFails(WRITE, "/r", "needs a prefix") { xml("r", "type" to Name.of("{urn:g}Disc")) }
        assertFails(WRITE, "/r", "default namespace") { xml("r", "type" to Name.of("Disc"), namespace = "urn:a") }
        assertFails(WRITE, "/r") { xml("r", "class" to listOf("two words")) }
    }

    @Test
    fun `the writer's checks apply`() {
        val templates = listOf(
            xmlTemplate("r") { "a b"() },
            xmlTemplate("r") { +"\u0000" },
            xmlTemplate("r") { comment("--") },
            xmlTemplate("r", "a" to 1, "a" to 2),
        )
        for (template in templates) {
            assertEquals(WRITE, xmlResult { template.toXml() }.errorOrNull()?.kind())
            assertEquals(WRITE, xmlResult { template.toDocument().toXml() }.errorOrNull()?.kind())
        }
    }

    @Test
    fun `prolog and epilog`() = assertWrites(
        """<?xml version="1.0" encoding="UTF-8" standalone="yes"?><!DOCTYPE r SYSTEM "r.dtd"><?style a?><r/><!--end-->""",
        xmlTemplate(
            "r",
            declaration = Declaration.of("1.0", "UTF-8", true),
            doctype = Doctype.of("r", null, "r.dtd", null),
            prolog = { instruction("style", "a") },
            epilog = { comment("end") },
        ),
    )

    @Test
    fun `nodes and pickled values go in place`() =
        assertContent("""<e a="1"/><![CDATA[t]]><!--c--><point x="1"/><n>2</n>""") {
            +xmlElement("e", "a" to 1)
            +Text.cdata("t")
            +Comment.of("c")
            value(Point(1))
            value(2, Picklers.element("n", Codecs.INT))
        }

    @Test
    fun `a pickled value inherits no namespace`() = assertWrites(
        """<r xmlns="urn:a"><point xmlns="" x="1"/></r>""",
        xmlTemplate("r", namespace = "urn:a") { value(Point(1)) },
    )

    @Test
    fun `a pickler of an attribute is refused even where it would fit`() {
        assertThrows<IllegalArgumentException> { xml("r") { value(1, Picklers.attribute("n", Codecs.INT)) } }
    }

    @Test
    fun `leaving a block early ends its element`() = assertContent("<i>1</i><i/><i>3</i><failed/><after/>") {
        for (n in 1..3) {
            "i" {
                if (n == 2) continue
                text(n)
            }
        }
        runCatching { "failed" { error("caught") } }
        "after"()
    }

    @Test
    fun `a builder that outlives its block says so`() {
        lateinit var leaked: ElementBuilder
        xml("r") { leaked = this }
        assertMentions(assertThrows<IllegalStateException> { leaked.text("late") }, "after its block")
    }

    @Test
    fun `a template writes while its block runs`() {
        val output = ByteArrayOutputStream()
        var writtenBeforeTheEnd = 0
        xmlTemplate("rows") {
            repeat(50_000) { "row"("n" to it) }
            writtenBeforeTheEnd = output.size()
        }.writeXml(output)
        assertTrue(writtenBeforeTheEnd > output.size() / 2)
        assertEquals(50_000, parseXml(output.toByteArray()).root.children.count())
    }

    @Test
    fun `a failed block leaves no whole document and no damaged file`(@TempDir folder: Path) {
        val failing = xmlTemplate("r") { "a" { error("no data") } }
        val output = StringWriter()
        assertMentions(assertThrows<IllegalStateException> { failing.writeXml(output) }, "no data")
        assertFalse("</r>" in output.toString())

        val file = folder.resolve("r.xml").apply { writeText("<old/>") }
        assertThrows<IllegalStateException> { failing.writeXml(file) }
        assertEquals("<old/>", file.readText())
        xmlTemplate("new").writeXml(file)
        assertEquals("new", parseXml(file).root.name.local())
    }
}

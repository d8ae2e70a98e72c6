package dev.brine.xml.kotlin

import dev.brine.xml.Comment
import dev.brine.xml.Element
import dev.brine.xml.EntityRef
import dev.brine.xml.Instruction
import dev.brine.xml.Name
import dev.brine.xml.Text
import dev.brine.xml.XmlException.Kind.BINDING
import dev.brine.xml.XmlException.Kind.SYNTAX
import dev.brine.xml.XmlResult
import dev.brine.xml.parser.CommentView
import dev.brine.xml.parser.ElementView
import dev.brine.xml.parser.EntityRefView
import dev.brine.xml.parser.InstructionView
import dev.brine.xml.parser.TextView
import dev.brine.xml.parser.XmlParser
import dev.brine.xml.pickle.Codecs
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Test
import java.time.LocalDate

class QueryTest {
    private val source = """
        <cart xmlns:m="urn:m" m:kind="m:gift">
          <line qty="2"><due>2031-03-09</due></line>
          <line qty="two"><box><due>soon</due></box></line>
        </cart>
    """.trimIndent()
    private val view = parseXml(source).root
    private val tree = parseXml(source).toDocument().root

    @Test
    fun `operators on views`() {
        assertEquals("2", (view / "line")["qty"])
        assertEquals("m:gift", view["{urn:m}kind"])
        assertEquals("2031-03-09", (view / "line" / Name.of("due"))?.text)
        assertNull(view["kind"])
        assertNull((view / "missing" / "due")["qty"])
    }

    @Test
    fun `operators on trees`() {
        assertEquals("2", (tree / "line")["qty"])
        assertEquals("m:gift", tree[Name.of("urn:m", "kind")])
        assertEquals("2031-03-09", (tree / "line" / Name.of("due"))?.text)
        assertNull(tree["kind"])
        assertNull((tree / "missing" / "due")["qty"])
    }

    @Test
    fun `axes can be walked more than once`() {
        val onView = view.descendants.map { it.name.local() }
        val onTree = tree.descendants.map { it.name.local() }
        for (names in listOf(onView, onView, onTree, onTree)) {
            assertEquals(listOf("line", "due", "line", "box", "due"), names.toList())
        }
        assertEquals(listOf("2", "two"), view.children.map { it["qty"] }.toList())
        assertEquals(listOf("2", "two"), tree.children.map { it["qty"] }.toList())
        assertEquals(listOf("2031-03-09", "soon"), tree.descendants("due").map { it.text }.toList())
    }

    @Test
    fun `a view knows its surroundings`() {
        val (first, second) = view.children.toList()
        val ancestors = view.descendants("due").last().ancestors
        assertEquals(listOf("box", "line", "cart"), ancestors.map { it.name.local() }.toList())
        assertEquals(second, first.nextSibling)
        assertEquals(first, second.previousSibling)
        assertNull(second.nextSibling)
        assertNull(view.parent)
    }

    @Test
    fun `typed reads`() {
        assertEquals(2, (view / "line")["qty", Codecs.INT])
        assertEquals(2u, (tree / "line").attributeAs<UInt>("qty"))
        assertEquals(Name.of("{urn:m}gift"), view.attributeAs<Name>("{urn:m}kind"))
        assertEquals(Name.of("{urn:m}gift"), tree.attributeAs<Name>("{urn:m}kind"))
        assertEquals(LocalDate.of(2031, 3, 9), (view / "line" / "due")?.textAs<LocalDate>())
        assertEquals(LocalDate.of(2031, 3, 9), (tree / "line" / "due")?.text(Codecs.LOCAL_DATE))
        assertNull(view.attributeAs<Int>("qty"))
    }

    @Test
    fun `typed reads of many names and codecs do not mix`() {
        val numbers = (1..600).toList()
        val wide = parseXml(xml("r", *numbers.map { "a$it" to it }.toTypedArray()).toXml()).root
        repeat(2) {
            assertEquals(numbers, numbers.map { wide["a$it", Codecs.INT] })
            assertEquals(numbers.map { "$it" }, numbers.map { wide["a$it", Codecs.STRING] })
        }
    }

    @Test
    fun `a bad typed read says where`() {
        val error = assertFails(BINDING, "/cart/line[2]/@qty", "\"two\"") { view.children.last()["qty", Codecs.INT] }
        assertEquals(3L to 9L, error.location().get().let { it.line() to it.column() })
        assertFails(BINDING, "/cart/line[2]/box/due", "\"soon\"") { view.descendants("due").last().textAs<LocalDate>() }
        assertFails(BINDING, "/line/@qty", "\"two\"") { tree.children.last().attributeAs<Int>("qty") }
    }

    @Test
    fun `when over nodes needs no else`() {
        val root = parseXml("<r>t<e/><!--c--><?i?>&x;</r>", XmlParser.standard().withUnresolvedEntities(true)).root
        val fromViews = root.contents().map {
            when (it) {
                is ElementView -> it.name.local()
                is TextView -> it.value()
                is CommentView -> it.value()
                is InstructionView -> it.target()
                is EntityRefView -> it.name()
            }
        }
        val fromTree = root.toElement().nodes().map {
            when (it) {
                is Element -> it.name.local()
                is Text -> it.value()
                is Comment -> it.value()
                is Instruction -> it.target()
                is EntityRef -> it.name()
            }
        }
        assertEquals(listOf("t", "e", "c", "i", "x"), fromViews)
        assertEquals(fromViews, fromTree)
    }

    @Test
    fun results() {
        val (good, bad) = listOf("<a/>", "<a>").map { xmlResult { parseXml(it).root.name.local() } }
        val outcomes = listOf(good, bad).map {
            when (it) {
                is XmlResult.Success -> it.value
                is XmlResult.Failure -> it.error.kind().name
            }
        }
        assertEquals(listOf("a", "SYNTAX"), outcomes)
        assertEquals(listOf("a", null), listOf(good.getOrNull(), bad.getOrNull()))
        assertEquals(listOf(null, SYNTAX), listOf(good.errorOrNull()?.kind(), bad.errorOrNull()?.kind()))
        assertEquals("none", bad.getOrElse { "none" })
    }
}

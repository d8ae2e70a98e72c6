package dev.brine.xml.kotlin

import dev.brine.xml.Comment
import dev.brine.xml.Node
import dev.brine.xml.Text
import dev.brine.xml.generic.Deriver
import dev.brine.xml.parser.NodeView
import dev.brine.xml.parser.XmlParser
import dev.brine.xml.pickle.Codecs
import dev.brine.xml.render.XmlRenderer
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.io.ByteArrayOutputStream
import java.io.StringWriter
import java.nio.file.Path
import kotlin.io.path.readText

class TreeWritingTest {
    private val source = """<r a="é"><b>1</b></r>"""
    private val view = parseXml(source)

    private inline fun <reified T : Any> assertWritten(value: T, file: Path) {
        val pretty = XmlRenderer.pretty()
        val written = listOf(
            value.toXml(),
            value.toXmlBytes().decodeToString(),
            value.toXmlElement().toXml(),
            StringWriter().also { value.writeXml(it) }.toString(),
            ByteArrayOutputStream().also { value.writeXml(it) }.toString(Charsets.UTF_8),
            file.also { value.writeXml(it) }.readText(),
        )
        assertEquals(List(6) { source }, written)
        assertEquals(view.root.toElement().toXml(pretty), value.toXml(pretty))
    }

    @Test
    fun `trees and views are written under any static type`(@TempDir folder: Path) {
        val file = folder.resolve("r.xml")
        assertWritten(view, file)
        assertWritten(view.root, file)
        assertWritten<NodeView>(view.root, file)
        assertWritten(view.root.toAnnotated(), file)
        assertWritten(view.toDocument(), file)
        assertWritten(view.root.toElement(), file)
        assertWritten<Node>(view.root.toElement(), file)
        assertWritten<Any>(view.root, file)
        assertWritten(xmlTemplate("r", "a" to "é") { "b" { +"1" } }, file)
    }

    @Test
    fun `a document keeps its prolog, and an inner element its namespaces`() {
        val parsed = parseXml("""<!--c--><r xmlns:m="urn:m"><m:b/></r>""")
        assertEquals("""<!--c--><r xmlns:m="urn:m"><m:b/></r>""", parsed.toXml())
        assertEquals("""<m:b xmlns:m="urn:m"/>""", parsed.root.children.single().toXml())
    }

    @Test
    fun `other nodes are written as they stand inside an element`() {
        val parts = listOf("a &amp; b", "<![CDATA[</x>]]>", "<!--c-->", "<?p d?>", "&e;")
        val parser = XmlParser.standard().withUnresolvedEntities(true)
        val views = parseXml(parts.joinToString("", "<r>", "</r>"), parser).root.contents()
        assertEquals(parts, views.map { it.toXml() })
        assertEquals(parts, views.map { it.toNode().toXml(XmlRenderer.pretty()) })
        assertEquals("", Text.of("").toXml())

        val latin = XmlRenderer.compact().withCharset(Charsets.ISO_8859_1)
        val bytes = ByteArrayOutputStream().also { Text.of("é€").writeXml(it, latin) }
        assertEquals("é€", parseXml("<r>${bytes.toString(Charsets.ISO_8859_1)}</r>").root.text)
    }

    @Test
    fun `a deriver's own rule for a node comes first`() {
        val deriver = Deriver.standard().withCodec(Comment::class.java, Codecs.STRING.map(Comment::of, Comment::value))
        assertEquals("<comment>c</comment>", Comment.of("c").toXml(deriver = deriver))
        assertEquals(source, view.toXml(deriver = deriver))
    }
}

package dev.brine.xml.kotlin

import dev.brine.xml.Annotated
import dev.brine.xml.Doctype
import dev.brine.xml.Document
import dev.brine.xml.Element
import dev.brine.xml.Node
import dev.brine.xml.generic.Deriver
import dev.brine.xml.generic.TypeToken
import dev.brine.xml.parser.DocumentView
import dev.brine.xml.parser.NodeView
import dev.brine.xml.parser.XmlParser
import dev.brine.xml.pickle.Pickler
import dev.brine.xml.render.XmlRenderer
import java.io.OutputStream
import java.io.Writer
import java.nio.file.Path

/** The receiver of [toXml] or one of its siblings, ready for any target. */
@PublishedApi
internal interface Writable {
    fun toXml(): String

    fun toBytes(): ByteArray

    fun toElement(): Element

    fun write(path: Path)

    fun write(output: OutputStream)

    fun write(output: Writer)
}

/** Looks at the value and not at its declared type, so that a tree or a view is found under any supertype. */
@PublishedApi
internal fun <T : Any> writable(value: T, type: TypeToken<T>, renderer: XmlRenderer?, deriver: Deriver): Writable {
    val tree = when (value) {
        is Node, is Document -> value
        is NodeView -> value.toNode()
        is DocumentView -> value.toDocument()
        is Annotated<*> -> value.element()
        is XmlTemplate -> value.toDocument()
        else -> null
    }
    if (tree == null || deriver.hasOwnRuleFor(type)) return Pickled(value, deriver.pickler(type).rendering(renderer))
    val chosen = renderer ?: XmlRenderer.compact()
    return when (tree) {
        is Document -> WholeTree(tree, chosen)
        is Element -> WholeTree(Document.of(tree), chosen)
        else -> LoneNode(tree as Node, chosen)
    }
}

private fun Deriver.hasOwnRuleFor(type: TypeToken<*>) = try {
    this !== Deriver.standard() && pickler(type).isElement
} catch (_: IllegalArgumentException) {
    false
}

private class Pickled<T : Any>(private val value: T, private val pickler: Pickler<T>) : Writable {
    override fun toXml(): String = pickler.toXml(value)

    override fun toBytes(): ByteArray = pickler.toBytes(value)

    override fun toElement(): Element = pickler.toElement(value)

    override fun write(path: Path) = pickler.write(value, path)

    override fun write(output: OutputStream) = pickler.write(value, output)

    override fun write(output: Writer) = pickler.write(value, output)
}

private class WholeTree(private val document: Document, private val renderer: XmlRenderer) : Writable {
    override fun toXml() = document.toXml(renderer)

    override fun toBytes() = document.toXmlBytes(renderer)

    override fun toElement() = document.root

    override fun write(path: Path) = document.writeXml(path, renderer)

    override fun write(output: OutputStream) = document.writeXml(output, renderer)

    override fun write(output: Writer) = document.writeXml(output, renderer)
}

/** A node that is no element. A renderer only writes documents, so the node is cut out of a small one. */
private class LoneNode(private val node: Node, renderer: XmlRenderer) : Writable {
    private val bytes = renderer.withDeclaration(true).toBytes { writer ->
        writer.doctype(Doctype.of("x", null, "x", null)) // An external subset allows any entity reference.
        writer.startElement("x").keepSpace().node(node).endElement()
    }

    private val charset = XmlParser.standard().reader(bytes).use { reader ->
        reader.next()
        reader.charset().get()
    }

    override fun toXml() = String(bytes, charset).substringAfter("<x>", "").substringBeforeLast("</x>")

    override fun toBytes() = toXml().toByteArray(charset)

    override fun toElement() = throw notAnElement()

    override fun write(path: Path) = throw notAnElement()

    override fun write(output: OutputStream) {
        output.write(toBytes())
        output.flush()
    }

    override fun write(output: Writer) {
        output.write(toXml())
        output.flush()
    }

    private fun notAnElement() =
        IllegalArgumentException("a ${node.javaClass.simpleName} is no element; put it inside one")
}

package dev.brine.xml.kotlin

import dev.brine.xml.Declaration
import dev.brine.xml.Doctype
import dev.brine.xml.Document
import dev.brine.xml.kotlin.markup.NameScope
import dev.brine.xml.kotlin.markup.NestedBlocks
import dev.brine.xml.kotlin.markup.WriterOutput
import dev.brine.xml.render.XmlRenderer
import dev.brine.xml.render.XmlWriter
import java.io.OutputStream
import java.io.Writer
import java.nio.file.Path

/** A document that is yet to be built or written, from [xmlTemplate]. Only [toDocument] makes a tree. */
public class XmlTemplate internal constructor(
    private val declaration: Declaration?,
    private val doctype: Doctype?,
    private val prolog: PrologBuilder.() -> Unit,
    private val epilog: PrologBuilder.() -> Unit,
    private val root: ElementBuilder.() -> Unit,
) {
    /** Builds the tree. */
    public fun toDocument(): Document =
        documentOf(Fragment().apply { builder.root() }.element(), declaration, doctype, prolog, epilog)

    /** Writes the document as text. */
    public fun toXml(renderer: XmlRenderer = XmlRenderer.compact()): String = renderer.toXml(::writeTo)

    /** Writes the document in the renderer's charset. */
    public fun toXmlBytes(renderer: XmlRenderer = XmlRenderer.compact()): ByteArray = renderer.toBytes(::writeTo)

    /** Writes the document to a file. On any failure the old file is intact. */
    public fun writeXml(path: Path, renderer: XmlRenderer = XmlRenderer.compact()): Unit =
        renderer.write(::writeTo, path)

    /** Writes the document to a stream, which stays open. */
    public fun writeXml(output: OutputStream, renderer: XmlRenderer = XmlRenderer.compact()): Unit =
        renderer.write(::writeTo, output)

    /** Writes the document to a writer, which stays open. */
    public fun writeXml(output: Writer, renderer: XmlRenderer = XmlRenderer.compact()): Unit =
        renderer.write(::writeTo, output)

    private fun writeTo(writer: XmlWriter) {
        declaration?.let(writer::declaration)
        doctype?.let(writer::doctype)
        PrologBuilder.nodesOf(prolog).forEach(writer::node)
        val elements = NestedBlocks(WriterOutput(writer), NameScope.TOP)
        ElementBuilder(elements).root()
        elements.finish()
        PrologBuilder.nodesOf(epilog).forEach(writer::node)
    }
}

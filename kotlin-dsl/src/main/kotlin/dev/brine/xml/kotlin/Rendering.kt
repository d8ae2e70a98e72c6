package dev.brine.xml.kotlin

import dev.brine.xml.Document
import dev.brine.xml.Element
import dev.brine.xml.render.XmlRenderer
import java.io.OutputStream
import java.io.Writer
import java.nio.file.Path

/** Writes this document as text. */
public fun Document.toXml(renderer: XmlRenderer = XmlRenderer.compact()): String = renderer.toXml(this)

/** Writes this document in the renderer's charset. */
public fun Document.toXmlBytes(renderer: XmlRenderer = XmlRenderer.compact()): ByteArray = renderer.toBytes(this)

/** Writes this document to a file. On any failure the old file is intact. */
public fun Document.writeXml(path: Path, renderer: XmlRenderer = XmlRenderer.compact()): Unit =
    renderer.write(this, path)

/** Writes this document to a stream, which stays open. */
public fun Document.writeXml(output: OutputStream, renderer: XmlRenderer = XmlRenderer.compact()): Unit =
    renderer.write(this, output)

/** Writes this document to a writer, which stays open. */
public fun Document.writeXml(output: Writer, renderer: XmlRenderer = XmlRenderer.compact()): Unit =
    renderer.write(this, output)

/** Writes this element as text. */
public fun Element.toXml(renderer: XmlRenderer = XmlRenderer.compact()): String = renderer.toXml(this)

/** Writes this element in the renderer's charset. */
public fun Element.toXmlBytes(renderer: XmlRenderer = XmlRenderer.compact()): ByteArray = renderer.toBytes(this)

/** Writes this element to a file. On any failure the old file is intact. */
public fun Element.writeXml(path: Path, renderer: XmlRenderer = XmlRenderer.compact()): Unit =
    renderer.write(this, path)

/** Writes this element to a stream, which stays open. */
public fun Element.writeXml(output: OutputStream, renderer: XmlRenderer = XmlRenderer.compact()): Unit =
    renderer.write(this, output)

/** Writes this element to a writer, which stays open. */
public fun Element.writeXml(output: Writer, renderer: XmlRenderer = XmlRenderer.compact()): Unit =
    renderer.write(this, output)

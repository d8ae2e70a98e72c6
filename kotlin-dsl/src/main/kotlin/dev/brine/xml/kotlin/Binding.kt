package dev.brine.xml.kotlin

import dev.brine.xml.Document
import dev.brine.xml.Element
import dev.brine.xml.generic.Deriver
import dev.brine.xml.parser.DocumentView
import dev.brine.xml.parser.ElementView
import dev.brine.xml.pickle.Codec
import dev.brine.xml.pickle.Pickler
import dev.brine.xml.render.XmlRenderer
import java.io.InputStream
import java.io.OutputStream
import java.io.Reader
import java.io.Writer
import java.nio.file.Path

/**
 * Derives the pickler of [T]: a data class, sealed type, object, enum or value class, or any type that Java's
 * derivation takes. Reflection runs once for each type and deriver.
 *
 * @throws IllegalArgumentException if the type cannot be derived, with the chain of properties that led to the fault
 */
public inline fun <reified T : Any> xmlPickler(deriver: Deriver = Deriver.standard()): Pickler<T> =
    deriver.pickler(typeToken<T>())

/**
 * Derives the spelling of [T] as text: the one that an attribute of this type has.
 *
 * @throws IllegalArgumentException if the type has none
 */
public inline fun <reified T : Any> xmlCodec(deriver: Deriver = Deriver.standard()): Codec<T> =
    deriver.codec(typeToken<T>())

/** Reads a [T] from XML text. */
public inline fun <reified T : Any> fromXml(text: String, deriver: Deriver = Deriver.standard()): T =
    xmlPickler<T>(deriver).read(text)

/** Reads a [T] from bytes. */
public inline fun <reified T : Any> fromXml(bytes: ByteArray, deriver: Deriver = Deriver.standard()): T =
    xmlPickler<T>(deriver).read(bytes)

/** Reads a [T] from a file. */
public inline fun <reified T : Any> fromXml(path: Path, deriver: Deriver = Deriver.standard()): T =
    xmlPickler<T>(deriver).read(path)

/** Reads a [T] from a stream, which stays open. */
public inline fun <reified T : Any> fromXml(input: InputStream, deriver: Deriver = Deriver.standard()): T =
    xmlPickler<T>(deriver).read(input)

/** Reads a [T] from a reader, which stays open. */
public inline fun <reified T : Any> fromXml(input: Reader, deriver: Deriver = Deriver.standard()): T =
    xmlPickler<T>(deriver).read(input)

/** Reads a [T] from a parsed document. */
public inline fun <reified T : Any> fromXml(view: DocumentView, deriver: Deriver = Deriver.standard()): T =
    xmlPickler<T>(deriver).read(view)

/** Reads a [T] from a parsed element. */
public inline fun <reified T : Any> fromXml(view: ElementView, deriver: Deriver = Deriver.standard()): T =
    xmlPickler<T>(deriver).read(view)

/** Reads a [T] from a document. */
public inline fun <reified T : Any> fromXml(tree: Document, deriver: Deriver = Deriver.standard()): T =
    xmlPickler<T>(deriver).read(tree)

/** Reads a [T] from an element. */
public inline fun <reified T : Any> fromXml(tree: Element, deriver: Deriver = Deriver.standard()): T =
    xmlPickler<T>(deriver).read(tree)

/**
 * Writes this value, by its declared type [T], as text. With no [renderer], the deriver's layout chooses one. A node, a
 * view or an annotated tree is written as the XML that it is.
 */
public inline fun <reified T : Any> T.toXml(
    renderer: XmlRenderer? = null,
    deriver: Deriver = Deriver.standard(),
): String = writable(this, typeToken<T>(), renderer, deriver).toXml()

/** Writes this value as [toXml] does, in the renderer's charset. */
public inline fun <reified T : Any> T.toXmlBytes(
    renderer: XmlRenderer? = null,
    deriver: Deriver = Deriver.standard(),
): ByteArray = writable(this, typeToken<T>(), renderer, deriver).toBytes()

/** Makes the element that [toXml] would write. */
public inline fun <reified T : Any> T.toXmlElement(deriver: Deriver = Deriver.standard()): Element =
    writable(this, typeToken<T>(), null, deriver).toElement()

/** Writes this value as [toXml] does, to a file. On any failure the old file is intact. */
public inline fun <reified T : Any> T.writeXml(
    path: Path,
    renderer: XmlRenderer? = null,
    deriver: Deriver = Deriver.standard(),
): Unit = writable(this, typeToken<T>(), renderer, deriver).write(path)

/** Writes this value as [toXml] does, to a stream, which stays open. */
public inline fun <reified T : Any> T.writeXml(
    output: OutputStream,
    renderer: XmlRenderer? = null,
    deriver: Deriver = Deriver.standard(),
): Unit = writable(this, typeToken<T>(), renderer, deriver).write(output)

/** Writes this value as [toXml] does, to a writer, which stays open. */
public inline fun <reified T : Any> T.writeXml(
    output: Writer,
    renderer: XmlRenderer? = null,
    deriver: Deriver = Deriver.standard(),
): Unit = writable(this, typeToken<T>(), renderer, deriver).write(output)

// Programs that were compiled against 0.1.0 call this from their inlined copies of the functions above.
@PublishedApi
internal fun <T : Any> Pickler<T>.rendering(renderer: XmlRenderer?): Pickler<T> =
    if (renderer == null) this else withRenderer(renderer)

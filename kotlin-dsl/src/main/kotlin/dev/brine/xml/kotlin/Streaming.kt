package dev.brine.xml.kotlin

import dev.brine.xml.AnnotatedEvent
import dev.brine.xml.Location
import dev.brine.xml.parser.ElementView
import dev.brine.xml.parser.XmlParser
import dev.brine.xml.pickle.Pickler
import java.io.InputStream
import java.io.Reader
import java.nio.file.Path

/** Reads the located events of XML text. */
public fun xmlEvents(text: String, parser: XmlParser = XmlParser.standard()): XmlSequence<AnnotatedEvent<Location>> =
    XmlSequence { parser.events(text) }

/** Reads the located events of bytes. */
public fun xmlEvents(
    bytes: ByteArray,
    parser: XmlParser = XmlParser.standard(),
): XmlSequence<AnnotatedEvent<Location>> = XmlSequence { parser.events(bytes) }

/** Reads the located events of a file. */
public fun xmlEvents(path: Path, parser: XmlParser = XmlParser.standard()): XmlSequence<AnnotatedEvent<Location>> =
    XmlSequence { parser.events(path) }

/** Reads the located events of a stream, which stays open. */
public fun xmlEvents(
    input: InputStream,
    parser: XmlParser = XmlParser.standard(),
): XmlSequence<AnnotatedEvent<Location>> = XmlSequence { parser.events(input) }

/** Reads the located events of a reader, which stays open. */
public fun xmlEvents(input: Reader, parser: XmlParser = XmlParser.standard()): XmlSequence<AnnotatedEvent<Location>> =
    XmlSequence { parser.events(input) }

/** Reads each outermost element called [name] from XML text. */
public fun xmlElements(text: String, name: String, parser: XmlParser = XmlParser.standard()): XmlSequence<ElementView> =
    XmlSequence { parser.elements(text, name) }

/** Reads each outermost element called [name] from bytes. */
public fun xmlElements(
    bytes: ByteArray,
    name: String,
    parser: XmlParser = XmlParser.standard(),
): XmlSequence<ElementView> = XmlSequence { parser.elements(bytes, name) }

/** Reads each outermost element called [name] from a file. */
public fun xmlElements(path: Path, name: String, parser: XmlParser = XmlParser.standard()): XmlSequence<ElementView> =
    XmlSequence { parser.elements(path, name) }

/** Reads each outermost element called [name] from a stream, which stays open. */
public fun xmlElements(
    input: InputStream,
    name: String,
    parser: XmlParser = XmlParser.standard(),
): XmlSequence<ElementView> = XmlSequence { parser.elements(input, name) }

/** Reads each outermost element called [name] from a reader, which stays open. */
public fun xmlElements(
    input: Reader,
    name: String,
    parser: XmlParser = XmlParser.standard(),
): XmlSequence<ElementView> = XmlSequence { parser.elements(input, name) }

/** Reads each element that [pickler] describes from XML text. */
public inline fun <reified T : Any> xmlRecords(text: String, pickler: Pickler<T> = xmlPickler()): XmlSequence<T> =
    XmlSequence { pickler.readAll(text) }

/** Reads each element that [pickler] describes from bytes. */
public inline fun <reified T : Any> xmlRecords(bytes: ByteArray, pickler: Pickler<T> = xmlPickler()): XmlSequence<T> =
    XmlSequence { pickler.readAll(bytes) }

/** Reads each element that [pickler] describes from a file. */
public inline fun <reified T : Any> xmlRecords(path: Path, pickler: Pickler<T> = xmlPickler()): XmlSequence<T> =
    XmlSequence { pickler.readAll(path) }

/** Reads each element that [pickler] describes from a stream, which stays open. */
public inline fun <reified T : Any> xmlRecords(input: InputStream, pickler: Pickler<T> = xmlPickler()): XmlSequence<T> =
    XmlSequence { pickler.readAll(input) }

/** Reads each element that [pickler] describes from a reader, which stays open. */
public inline fun <reified T : Any> xmlRecords(input: Reader, pickler: Pickler<T> = xmlPickler()): XmlSequence<T> =
    XmlSequence { pickler.readAll(input) }

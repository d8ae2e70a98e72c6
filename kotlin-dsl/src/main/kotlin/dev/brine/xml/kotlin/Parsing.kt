package dev.brine.xml.kotlin

import dev.brine.xml.parser.DocumentView
import dev.brine.xml.parser.XmlParser
import java.io.InputStream
import java.io.Reader
import java.nio.file.Path

/** Parses XML text. */
public fun parseXml(text: String, parser: XmlParser = XmlParser.standard()): DocumentView = parser.parse(text)

/** Parses bytes. */
public fun parseXml(bytes: ByteArray, parser: XmlParser = XmlParser.standard()): DocumentView = parser.parse(bytes)

/** Parses a file. */
public fun parseXml(path: Path, parser: XmlParser = XmlParser.standard()): DocumentView = parser.parse(path)

/** Parses a stream, which stays open. */
public fun parseXml(input: InputStream, parser: XmlParser = XmlParser.standard()): DocumentView = parser.parse(input)

/** Parses a reader, which stays open. */
public fun parseXml(input: Reader, parser: XmlParser = XmlParser.standard()): DocumentView = parser.parse(input)

package dev.brine.xml.kotlin

import dev.brine.xml.XmlException
import dev.brine.xml.render.XmlRenderer
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.assertThrows

const val XSI = "xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\""

/** Checks that [value] is written as [xml], and that [xml] reads as [value]. */
inline fun <reified T : Any> assertBinds(xml: String, value: T) {
    assertEquals(xml, value.toXml())
    assertEquals(value, fromXml<T>(xml))
}

inline fun <reified T : Any> assertRoundTrips(value: T) {
    assertEquals(value, fromXml<T>(value.toXmlBytes()))
    assertEquals(value, fromXml<T>(value.toXml(XmlRenderer.pretty())))
    assertEquals(value, fromXml<T>(value.toXmlElement()))
}

fun assertMentions(failure: Throwable, vararg parts: String) = parts.forEach { part ->
    assertTrue(part in failure.message.orEmpty()) { "expected \"$part\" in: ${failure.message}" }
}

fun assertFails(kind: XmlException.Kind, path: String, vararg parts: String, block: () -> Any?): XmlException {
    val error = assertThrows<XmlException> { block() }
    assertEquals(kind to path, error.kind() to error.path(), error.message)
    assertMentions(error, *parts)
    return error
}

/** Checks that [derive] refuses its type, in words that include [parts]. */
fun assertRefused(vararg parts: String, derive: () -> Any?) =
    assertMentions(assertThrows<IllegalArgumentException> { derive() }, *parts)

/** Writes [value] and reads it again. */
inline fun <reified T : Any> reread(value: T): T = fromXml<T>(value.toXml())

package dev.brine.xml.kotlin

import dev.brine.xml.Document
import dev.brine.xml.Element
import dev.brine.xml.Name
import dev.brine.xml.kotlin.query.TypedReads
import dev.brine.xml.kotlin.query.namesCalled
import dev.brine.xml.pickle.Codec
import kotlin.jvm.optionals.getOrNull

/** The root element. */
public val Document.root: Element get() = root()

/** The element's name. */
public val Element.name: Name get() = name()

/** The text of this element and all its descendants, in document order. */
public val Element.text: String get() = text()

/** The child elements. */
public val Element.children: Sequence<Element> get() = Sequence { children().iterator() }

/** The elements below this one, lazily, in document order. */
public val Element.descendants: Sequence<Element> get() = Sequence { descendants().iterator() }

/** Returns the elements below this one that are called [name], lazily, in document order. */
public fun Element.descendants(name: String): Sequence<Element> {
    val isCalled = namesCalled(name)
    return descendants.filter { isCalled(it.name()) }
}

/** Returns the elements below this one that are called [name], lazily, in document order. */
public fun Element.descendants(name: Name): Sequence<Element> = descendants.filter { it.name() == name }

/** Returns an attribute's value, or null if the attribute or this element is missing. */
public operator fun Element?.get(name: String): String? = this?.attributeValue(name)?.getOrNull()

/** Returns an attribute's value, or null if the attribute or this element is missing. */
public operator fun Element?.get(name: Name): String? = this?.attributeValue(name)?.getOrNull()

/** Reads an attribute through [codec]. A missing one is null, and a bad one is an error that says where. */
public operator fun <T : Any> Element?.get(name: String, codec: Codec<T>): T? =
    this?.attribute(name)?.getOrNull()?.let { get(it.name(), codec) }

/** Reads an attribute through [codec]. A missing one is null, and a bad one is an error that says where. */
public operator fun <T : Any> Element?.get(name: Name, codec: Codec<T>): T? =
    this?.let { TypedReads.attribute(name, codec).readContent(it.startTag()) }

/** Reads an attribute as a [T]. A missing one is null, and a bad one is an error that says where. */
public inline fun <reified T : Any> Element?.attributeAs(name: String): T? = get(name, xmlCodec<T>())

/** Reads an attribute as a [T]. A missing one is null, and a bad one is an error that says where. */
public inline fun <reified T : Any> Element?.attributeAs(name: Name): T? = get(name, xmlCodec<T>())

/** Reads the text through [codec]. Bad text, or a child element, is an error that says where. */
public fun <T : Any> Element.text(codec: Codec<T>): T = TypedReads.text(codec).readContent(this)

/** Reads the text as a [T]. Bad text, or a child element, is an error that says where. */
public inline fun <reified T : Any> Element.textAs(): T = text(xmlCodec<T>())

/** Returns the first child called [name], or null if that child or this element is missing. */
public operator fun Element?.div(name: String): Element? = this?.child(name)?.getOrNull()

/** Returns the first child called [name], or null if that child or this element is missing. */
public operator fun Element?.div(name: Name): Element? = this?.child(name)?.getOrNull()

/** Drops the content, so that reading one attribute does not take time in proportion to the whole tree. */
private fun Element.startTag() = withNodes(emptyList())

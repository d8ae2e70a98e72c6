package dev.brine.xml.kotlin

import dev.brine.xml.Name
import dev.brine.xml.kotlin.query.TypedReads
import dev.brine.xml.kotlin.query.namesCalled
import dev.brine.xml.parser.DocumentView
import dev.brine.xml.parser.ElementView
import dev.brine.xml.pickle.Codec
import kotlin.jvm.optionals.getOrNull

/** The root element. */
public val DocumentView.root: ElementView get() = root()

/** The element's name. */
public val ElementView.name: Name get() = name()

/** The text of this element and all its descendants, in document order. */
public val ElementView.text: String get() = text()

/** The child elements. */
public val ElementView.children: Sequence<ElementView> get() = Sequence { children().iterator() }

/** The elements below this one, lazily, in document order. */
public val ElementView.descendants: Sequence<ElementView> get() = Sequence { descendants().iterator() }

/** Returns the elements below this one that are called [name], lazily, in document order. */
public fun ElementView.descendants(name: String): Sequence<ElementView> {
    val isCalled = namesCalled(name)
    return descendants.filter { isCalled(it.name()) }
}

/** Returns the elements below this one that are called [name], lazily, in document order. */
public fun ElementView.descendants(name: Name): Sequence<ElementView> = descendants.filter { it.name() == name }

/** Returns an attribute's value, or null if the attribute or this element is missing. */
public operator fun ElementView?.get(name: String): String? = this?.attributeValue(name)?.getOrNull()

/** Returns an attribute's value, or null if the attribute or this element is missing. */
public operator fun ElementView?.get(name: Name): String? = this?.attributeValue(name)?.getOrNull()

/** Reads an attribute through [codec]. A missing one is null, and a bad one is an error that says where. */
public operator fun <T : Any> ElementView?.get(name: String, codec: Codec<T>): T? =
    this?.attribute(name)?.getOrNull()?.let { get(it.name(), codec) }

/** Reads an attribute through [codec]. A missing one is null, and a bad one is an error that says where. */
public operator fun <T : Any> ElementView?.get(name: Name, codec: Codec<T>): T? =
    this?.let { TypedReads.attribute(name, codec).readContent(it) }

/** Reads an attribute as a [T]. A missing one is null, and a bad one is an error that says where. */
public inline fun <reified T : Any> ElementView?.attributeAs(name: String): T? = get(name, xmlCodec<T>())

/** Reads an attribute as a [T]. A missing one is null, and a bad one is an error that says where. */
public inline fun <reified T : Any> ElementView?.attributeAs(name: Name): T? = get(name, xmlCodec<T>())

/** Reads the text through [codec]. Bad text, or a child element, is an error that says where. */
public fun <T : Any> ElementView.text(codec: Codec<T>): T = TypedReads.text(codec).readContent(this)

/** Reads the text as a [T]. Bad text, or a child element, is an error that says where. */
public inline fun <reified T : Any> ElementView.textAs(): T = text(xmlCodec<T>())

/** Returns the first child called [name], or null if that child or this element is missing. */
public operator fun ElementView?.div(name: String): ElementView? = this?.child(name)?.getOrNull()

/** Returns the first child called [name], or null if that child or this element is missing. */
public operator fun ElementView?.div(name: Name): ElementView? = this?.child(name)?.getOrNull()

/** The enclosing element, or null for the root. */
public val ElementView.parent: ElementView? get() = parent().getOrNull()

/** The enclosing elements, from the parent up to the root. */
public val ElementView.ancestors: Sequence<ElementView> get() = generateSequence(parent) { it.parent }

/** The next element with the same parent, or null. */
public val ElementView.nextSibling: ElementView? get() = nextSibling().getOrNull()

/** The previous element with the same parent, or null. */
public val ElementView.previousSibling: ElementView? get() = previousSibling().getOrNull()

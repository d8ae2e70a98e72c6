package dev.brine.xml.kotlin.markup

import dev.brine.xml.Name
import dev.brine.xml.Node
import dev.brine.xml.XmlException
import dev.brine.xml.generic.Deriver
import dev.brine.xml.parser.NodeView
import dev.brine.xml.pickle.Codec
import dev.brine.xml.pickle.Codecs
import java.util.Optional
import java.util.OptionalDouble
import java.util.OptionalInt
import java.util.OptionalLong
import java.util.stream.Stream

private val WORDS = Codecs.STRING.list()

/**
 * Spells a value as derivation would spell its class, and by `toString()` if derivation has no spelling for it. Returns
 * null if there is nothing to write.
 */
internal fun NameScope.spell(value: Any?): String? = when (value) {
    null -> null
    is CharSequence -> value.toString()
    is Name -> qualify(value)
    is Optional<*> -> spell(value.orElse(null))
    is OptionalInt -> if (value.isPresent) spell(value.asInt) else null
    is OptionalLong -> if (value.isPresent) spell(value.asLong) else null
    is OptionalDouble -> if (value.isPresent) spell(value.asDouble) else null
    is Collection<*> -> spell(value.mapNotNull { spell(it) }, WORDS)
    else -> codecOf(value)?.let { spell(value, it) } ?: ownText(value)
}

/** Spells a value through a codec. A refusal names the element's path. */
internal fun <T : Any> NameScope.spell(value: T, codec: Codec<T>): String = try {
    if (value is Name && codec === Codecs.QNAME) qualify(value) else codec.encode(value)
} catch (refused: XmlException) {
    throw refusal(refused.reason(), refused.cause)
}

private fun NameScope.ownText(value: Any): String {
    val advice = when {
        value is Node -> "add a node with +, or pass its text"
        value is NodeView -> "add its toNode() with +, or pass its text"
        !value.hasDebuggingText() -> return value.toString()
        value is Sequence<*> || value is Iterator<*> || value is Array<*> || value is Stream<*> -> "pass it as a list"
        else -> "pass the text that you want"
    }
    throw refusal("a ${value.javaClass.typeName} has no spelling as text, only one for debugging; $advice")
}

private fun codecOf(value: Any): Codec<Any>? {
    // A constant with a body is an instance of a subclass of its enum.
    val type = if (value is Enum<*> && !value.javaClass.isEnum) value.javaClass.superclass else value.javaClass
    @Suppress("UNCHECKED_CAST") // The codec is only given the value whose class chose it.
    return if (HasCodec.get(type)) Deriver.standard().codec(type as Class<Any>) else null
}

/**
 * A refusal costs as much as a derivation, so it is remembered. Only a Boolean is: a codec that was stored with a class
 * of the JDK would keep Brine's class loader alive.
 */
private object HasCodec : ClassValue<Boolean>() {
    override fun computeValue(type: Class<*>): Boolean = try {
        Deriver.standard().codec(type)
        true
    } catch (_: IllegalArgumentException) {
        false
    }
}

package dev.brine.xml.kotlin.markup

import dev.brine.xml.Name
import dev.brine.xml.XmlException
import dev.brine.xml.generic.Deriver
import dev.brine.xml.pickle.Codec
import dev.brine.xml.pickle.Codecs
import java.util.Optional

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
    is Collection<*> -> spell(value.mapNotNull { spell(it) }, WORDS)
    else -> codecOf(value)?.let { spell(value, it) } ?: value.toString()
}

/** Spells a value through a codec. A refusal names the element's path. */
internal fun <T : Any> NameScope.spell(value: T, codec: Codec<T>): String = try {
    if (value is Name && codec === Codecs.QNAME) qualify(value) else codec.encode(value)
} catch (refused: XmlException) {
    throw refusal(refused.reason(), refused.cause)
}

private fun codecOf(value: Any): Codec<Any>? {
    // A constant with a body is an instance of a subclass of its enum.
    val type = if (value is Enum<*> && !value.javaClass.isEnum) value.javaClass.superclass else value.javaClass
    return try {
        @Suppress("UNCHECKED_CAST") // The codec is only given the value whose class chose it.
        Deriver.standard().codec(type as Class<Any>)
    } catch (_: IllegalArgumentException) {
        null
    }
}

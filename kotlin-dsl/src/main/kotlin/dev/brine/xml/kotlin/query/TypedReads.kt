package dev.brine.xml.kotlin.query

import dev.brine.xml.Name
import dev.brine.xml.pickle.Codec
import dev.brine.xml.pickle.Pickler
import dev.brine.xml.pickle.Picklers
import java.lang.ref.WeakReference
import java.util.concurrent.atomic.AtomicReferenceArray

/**
 * The picklers behind typed queries. A pickler gives a codec the prefixes in scope and locates its errors, but making
 * one costs far more than one read, so the recent ones are kept. They are held weakly, to pin no class loader.
 */
internal object TypedReads {
    private const val SLOTS = 256

    private class Entry(val attribute: Name?, val codec: Codec<*>, val pickler: Pickler<*>)

    private val recent = AtomicReferenceArray<WeakReference<Entry>?>(SLOTS)

    fun <T : Any> attribute(name: Name, codec: Codec<T>): Pickler<T?> =
        kept(name, codec) { Picklers.attribute(name, codec).nullable() }

    fun <T : Any> text(codec: Codec<T>): Pickler<T> = kept(null, codec) { Picklers.text(codec) }

    private inline fun <T> kept(attribute: Name?, codec: Codec<*>, make: () -> Pickler<T>): Pickler<T> {
        val slot = (31 * attribute.hashCode() + codec.hashCode()).mod(SLOTS)
        val entry = recent[slot]?.get()?.takeIf { it.codec === codec && it.attribute == attribute }
            ?: Entry(attribute, codec, make()).also { recent[slot] = WeakReference(it) }
        @Suppress("UNCHECKED_CAST") // The name and the codec decide the pickler's type.
        return entry.pickler as Pickler<T>
    }
}

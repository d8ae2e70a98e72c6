package dev.brine.xml.kotlin

import dev.brine.xml.generic.TypeToken
import dev.brine.xml.kotlin.derive.toToken
import java.util.concurrent.atomic.AtomicReference
import kotlin.reflect.KType
import kotlin.reflect.typeOf

/** Returns the token of [T], with its nullability at every level, for the Java API: `deriver.content(typeToken<T>())`. */
public inline fun <reified T : Any> typeToken(): TypeToken<T> = object : TypeSite<T>() {
    override fun type(): KType = typeOf<T>()
}.token()

/**
 * A place in the source that names a type. The compiler makes a subclass for each, so the subclass is the key under
 * which the token is kept, and `typeOf`, which is reflection, runs on the first call only.
 */
@PublishedApi
internal abstract class TypeSite<T : Any> {
    protected abstract fun type(): KType

    fun token(): TypeToken<T> {
        val kept = Tokens.get(javaClass)
        @Suppress("UNCHECKED_CAST") // The subclass's type() is that of T.
        return (kept.get() ?: type().toToken().also(kept::set)) as TypeToken<T>
    }

    private object Tokens : ClassValue<AtomicReference<TypeToken<*>?>>() {
        override fun computeValue(site: Class<*>) = AtomicReference<TypeToken<*>?>()
    }
}

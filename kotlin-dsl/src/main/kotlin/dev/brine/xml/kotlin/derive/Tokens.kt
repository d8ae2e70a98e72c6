package dev.brine.xml.kotlin.derive

import dev.brine.xml.generic.TypeToken
import kotlin.reflect.KClass
import kotlin.reflect.KType
import kotlin.reflect.KTypeParameter
import kotlin.reflect.full.isSubtypeOf
import kotlin.reflect.typeOf

/** The type that each type parameter stands for. */
internal typealias Bindings = Map<KTypeParameter, TypeToken<*>>

/** Stands for a star, `Nothing` or an unbound parameter. Derivation refuses it only if a property needs it. */
internal val UNKNOWN: TypeToken<*> = TypeToken.of(Any::class.java)

/** Pairs the type parameters of [owner] with this token's arguments. */
internal fun TypeToken<*>.bindings(owner: KClass<*>): Bindings = owner.typeParameters.zip(arguments()).toMap()

/** Translates a Kotlin type for the deriver. */
internal fun KType.toToken(bindings: Bindings = emptyMap()): TypeToken<*> {
    val token = when (val classifier = classifier) {
        is KTypeParameter -> bindings[classifier] ?: UNKNOWN
        is KClass<*> -> classToken(classifier.javaObjectType, bindings)
        else -> UNKNOWN
    }
    return if (isMarkedNullable) token.withNullable(true) else token
}

private fun KType.classToken(raw: Class<*>, bindings: Bindings): TypeToken<*> {
    val tokens = arguments.map { it.type?.toToken(bindings) ?: UNKNOWN }
    return when {
        raw == Void::class.java -> UNKNOWN

        tokens.isEmpty() -> TypeToken.of(raw)

        // The classifier of Array<T> says nothing of T, and that of Array<Int> can be IntArray.
        raw.isArray -> TypeToken.of(tokens.single().rawType().arrayType(), tokens)

        // An inner class also lists the arguments of its outer class.
        else -> TypeToken.of(mutableClass(raw) ?: raw, tokens.take(raw.typeParameters.size))
    }
}

/** The JVM has one interface for `List` and `MutableList`, and what is read for it is unmodifiable. */
private fun KType.mutableClass(raw: Class<*>): Class<*>? = when (raw) {
    List::class.java, Collection::class.java, Iterable::class.java ->
        ArrayList::class.java.takeIf { isSubtypeOf(typeOf<MutableIterable<*>?>()) }

    Set::class.java -> LinkedHashSet::class.java.takeIf { isSubtypeOf(typeOf<MutableSet<*>?>()) }

    Map::class.java -> LinkedHashMap::class.java.takeIf { isSubtypeOf(typeOf<MutableMap<*, *>?>()) }

    else -> null
}

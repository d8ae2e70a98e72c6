package dev.brine.xml.kotlin.derive

import dev.brine.xml.generic.TypeToken
import kotlin.reflect.KClass
import kotlin.reflect.KType
import kotlin.reflect.KTypeParameter
import kotlin.reflect.full.isSubtypeOf
import kotlin.reflect.typeOf

/** The type that each type parameter stands for. */
internal typealias TypeBindings = Map<KTypeParameter, TypeToken<*>>

/** Stands for a star, `Nothing` or an unbound parameter. Derivation refuses it only if a property needs it. */
internal val UNKNOWN_TYPE: TypeToken<*> = TypeToken.of(Any::class.java)

/** Pairs the type parameters of [owner] with this token's arguments. */
internal fun TypeToken<*>.bindings(owner: KClass<*>): TypeBindings = owner.typeParameters.zip(arguments()).toMap()

/** Translates a Kotlin type for the deriver. */
internal fun KType.toToken(bindings: TypeBindings = emptyMap()): TypeToken<*> {
    val token = when (val classifier = classifier) {
        is KTypeParameter -> bindings[classifier] ?: UNKNOWN_TYPE
        is KClass<*> -> classToken(classifier.javaObjectType, bindings)
        else -> UNKNOWN_TYPE
    }
    return if (isMarkedNullable) token.withNullable(true) else token
}

private fun KType.classToken(raw: Class<*>, bindings: TypeBindings): TypeToken<*> {
    val tokens = arguments.map { it.type?.toToken(bindings) ?: UNKNOWN_TYPE }
    return when {
        raw == Void::class.java -> UNKNOWN_TYPE

        tokens.isEmpty() -> TypeToken.of(raw)

        // The array class is made from the argument, since reflection gives Object[] or, for Array<Int>, int[].
        raw.isArray -> TypeToken.of(tokens.single().rawType().arrayType(), tokens)

        // An inner class also lists the arguments of its outer class.
        else -> TypeToken.of(mutableClass(raw) ?: raw, tokens.take(raw.typeParameters.size))
    }
}

/** `MutableList` is `List` on the JVM, which reads as unmodifiable. So a mutable type is given a concrete class. */
private fun KType.mutableClass(raw: Class<*>): Class<*>? = when (raw) {
    List::class.java, Collection::class.java, Iterable::class.java ->
        ArrayList::class.java.takeIf { isSubtypeOf(typeOf<MutableIterable<*>?>()) }

    Set::class.java -> LinkedHashSet::class.java.takeIf { isSubtypeOf(typeOf<MutableSet<*>?>()) }

    Map::class.java -> LinkedHashMap::class.java.takeIf { isSubtypeOf(typeOf<MutableMap<*, *>?>()) }

    else -> null
}

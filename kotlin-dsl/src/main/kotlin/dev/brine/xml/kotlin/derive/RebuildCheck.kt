package dev.brine.xml.kotlin.derive

import dev.brine.xml.generic.Members
import dev.brine.xml.generic.Shape
import java.util.Objects
import java.util.function.Function

/** Adds a [RebuildCheck] if [state] leaves any doubt. */
internal fun ProductAccess.withRebuildCheck(state: StoredState, members: Members): ProductAccess {
    if (state.doubtfulProperties.isEmpty() && state.doubtfulFields.isEmpty()) return this
    val check = RebuildCheck(this, state, members)
    // A shape has no step before writing, so the first getter that is called runs the check.
    val first = state.properties.indexOfFirst { !it.isTransient() }
    val checking = getters.mapIndexed { index, getter ->
        if (index == first) Function { getter.apply(it.also(check::beforeWriting)) } else getter
    }
    return ProductAccess(checking, check::read)
}

/**
 * Guards a class whose code does not show that it reads back as it was written: `val name = tidy(name)` is harmless,
 * and `val amount = toCents(amount)` is not. It constructs a second object from the first one's properties and compares
 * the two, so the constructor only ever sees real values.
 */
private class RebuildCheck(private val access: ProductAccess, state: StoredState, members: Members) {
    private val className = state.className
    private val doubtful = state.doubtfulProperties
    private val sharesThis = state.trace.sharesThis
    private val lacksCode = state.trace.lacksCode

    // Without one, no getter runs the check before writing, so it runs on each read.
    private val hasWrittenProperty = state.properties.any { !it.isTransient() }

    private val compared = doubtful.associate { state.properties[it].name to access.getters[it] } +
        state.doubtfulFields.associate { stored ->
            stored.name to
                (
                    stored.property?.let { getterOf(it, members) }
                        ?: Function<Any, Any?>(members.getter(stored.field)::apply)
                    )
        }

    /** Constructs a value from what was read, and a second one only if the first did not keep its arguments. */
    fun read(arguments: Array<Any?>): Any {
        val value = access.construct.apply(arguments.clone())
        val keptArguments = doubtful.all {
            arguments[it] === Shape.Product.DEFAULT || isSame(arguments[it], access.getters[it].apply(value))
        }
        // The second object is returned, since its constructor may have linked the shared parts to it.
        return if (keptArguments && hasWrittenProperty) value else rebuild(value, access.argumentsOf(value))
    }

    /** Refuses a value that would read back as another. */
    fun beforeWriting(value: Any) {
        // A constructor such as `children.forEach { it.parent = this }` must not run on the parts of a live object.
        if (sharesThis) return
        val arguments = access.argumentsOf(value)
        if (!lacksCode || arguments.all(::holdsOnlyLibraryValues)) rebuild(value, arguments)
    }

    private fun rebuild(value: Any, arguments: Array<Any?>): Any = access.construct.apply(arguments).also { again ->
        for ((name, getter) in compared) {
            require(isSame(getter.apply(value), getter.apply(again))) {
                "the property $name of $className would read back as another value; declare it in the constructor"
            }
        }
    }
}

private fun holdsOnlyLibraryValues(value: Any?): Boolean = when (value) {
    null, is Enum<*> -> true
    is Collection<*> -> value.all(::holdsOnlyLibraryValues)
    is Map<*, *> -> holdsOnlyLibraryValues(value.keys) && holdsOnlyLibraryValues(value.values)
    is java.util.Optional<*>, is Pair<*, *>, is Triple<*, *, *> -> false
    else -> value.javaClass.isLibrary()
}

/** Compares by `equals`. Objects that have none cannot be told apart, and count as the same. */
private fun isSame(one: Any?, other: Any?): Boolean = when {
    Objects.deepEquals(one, other) -> true

    one == null || other == null || one is Enum<*> -> false

    one is Array<*> && other is Array<*> -> isSame(one.asList(), other.asList())

    one is Map<*, *> && other is Map<*, *> -> isSame(one.keys, other.keys) && isSame(one.values, other.values)

    one is Collection<*> && other is Collection<*> ->
        one.size == other.size && one.zip(other).all { isSame(it.first, it.second) }

    else -> one.javaClass == other.javaClass && LacksEquals.get(one.javaClass)
}

private object LacksEquals : ClassValue<Boolean>() {
    override fun computeValue(type: Class<*>) =
        !type.isArray && type.getMethod("equals", Any::class.java).declaringClass == Any::class.java
}

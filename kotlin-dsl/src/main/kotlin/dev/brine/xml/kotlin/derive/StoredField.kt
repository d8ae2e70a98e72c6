package dev.brine.xml.kotlin.derive

import java.lang.reflect.Field
import java.lang.reflect.Modifier
import kotlin.reflect.KClass
import kotlin.reflect.KMutableProperty
import kotlin.reflect.KProperty
import kotlin.reflect.KType
import kotlin.reflect.KVisibility
import kotlin.reflect.full.declaredMemberProperties
import kotlin.reflect.full.isSubtypeOf
import kotlin.reflect.jvm.javaField
import kotlin.reflect.typeOf

/** A field of an object, with the Kotlin property that it backs, if there is one. */
internal class StoredField(val field: Field, val property: KProperty<*>?) {
    val name: String = property?.name ?: field.name
    val isDelegate: Boolean = field.name.endsWith("\$delegate")
    val isAssignable: Boolean = property is KMutableProperty || !Modifier.isFinal(field.modifiers)

    /** Tells whether the value can be changed in place. [seen] ends the search in a recursive type. */
    fun holdsMutable(seen: MutableSet<Class<*>> = HashSet()): Boolean = when {
        // A lazy array is nearly always a cache, such as the bytes of a text.
        isDelegate && property?.returnType?.rawClass()?.isArray == true -> false

        property != null -> property.returnType.isMutable(seen)

        // Kotlin keeps the value after `: Interface by` in a field with no property.
        field.isSynthetic -> field.declaringClass.kotlin.supertypes.any { it.isMutableCollection() }

        else -> field.type.isCollection() || field.type.isMutable(seen)
    }
}

/** Lists the fields that hold an object's state: not those that are transient, or hidden by an override. */
internal fun storedFieldsOf(type: Class<*>): List<StoredField> {
    val overriding = HashSet<String>()
    // An exception's stack trace is no part of its value.
    val classes = generateSequence(type) { it.superclass }.takeWhile { it != Throwable::class.java }
    return classes.toList().flatMap { level ->
        val declared = if (level.isKotlin()) level.kotlin.declaredMemberProperties else emptyList()
        // The JDK's concrete classes mark their state transient, and serialise it by hand.
        val hidesState = level.classLoader == null && !Modifier.isAbstract(level.modifiers)
        level.declaredFields
            .filter { !Modifier.isStatic(it.modifiers) && (hidesState || !Modifier.isTransient(it.modifiers)) }
            .map { field -> StoredField(field, declared.find { it.javaField == field }) }
            .filter { it.property == null || !it.property.isTransient() }
            .filter { it.property == null || it.property.visibility == KVisibility.PRIVATE || it.name !in overriding }
            .also { declared.mapTo(overriding) { it.name } }
    }
}

private fun KType.rawClass(): Class<*>? = (classifier as? KClass<*>)?.java

private fun KType.isMutableCollection() =
    isSubtypeOf(typeOf<MutableIterable<*>?>()) || isSubtypeOf(typeOf<MutableMap<*, *>?>())

private fun KType.isMutable(seen: MutableSet<Class<*>>): Boolean {
    val raw = rawClass() ?: return false
    if (!raw.isCollection()) return raw.isMutable(seen)
    return isMutableCollection() || arguments.any { it.type?.isMutable(seen) == true }
}

private fun Class<*>.isCollection() =
    Collection::class.java.isAssignableFrom(this) || Map::class.java.isAssignableFrom(this)

private fun Class<*>.isMutable(seen: MutableSet<Class<*>>): Boolean = when {
    isArray || packageName == "java.util.concurrent.atomic" -> true

    // The fields of library classes tell nothing: even String has one that is not final.
    isLibrary() -> MUTABLE_LIBRARY_TYPES.any { it.isAssignableFrom(this) }

    else -> !isEnum && seen.add(this) && storedFieldsOf(this).any { it.isAssignable || it.holdsMutable(seen) }
}

private val MUTABLE_LIBRARY_TYPES = listOf(
    Appendable::class.java,
    java.nio.Buffer::class.java,
    java.util.BitSet::class.java,
    java.util.Calendar::class.java,
    java.util.Date::class.java,
)

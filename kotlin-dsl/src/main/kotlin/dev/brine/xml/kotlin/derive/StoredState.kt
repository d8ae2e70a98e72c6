package dev.brine.xml.kotlin.derive

import dev.brine.xml.kotlin.bytecode.ConstructorTrace
import dev.brine.xml.kotlin.bytecode.Origin
import kotlin.reflect.KClass
import kotlin.reflect.KMutableProperty
import kotlin.reflect.KProperty
import kotlin.reflect.jvm.javaField
import kotlin.reflect.jvm.javaGetter

/**
 * Decides whether a class keeps all its state when it is written as the [properties] of its constructor.
 *
 * @throws IllegalArgumentException if it is sure not to
 */
internal class StoredState(
    private val owner: KClass<*>,
    val properties: List<KProperty<*>>,
    val trace: ConstructorTrace,
) {
    val className: String = owner.java.simpleName
    private val origins = properties.map {
        it.javaGetter?.let(trace::originOf) ?: it.javaField?.let(trace::originOf) ?: Origin.Unknown
    }

    /** The indexes of the written properties that may not be their parameters. */
    val doubtfulProperties: List<Int> =
        properties.indices.filter {
            !properties[it].isTransient()
        }.onEach(::refuseIfChanged).filterNot(::isItsParameter)

    /** The inherited fields that the constructor may not fill the same way again. */
    val doubtfulFields: List<StoredField> = fieldsBesideProperties().onEach(::refuseIfLost).filter {
        !it.isOwn() && !it.isDelegate && !followsFromProperties(trace.originOf(it.field))
    }

    private fun refuseIfChanged(index: Int) = require(!changesEachTime(index)) {
        val name = properties[index].name
        "the property $name of $className is not its parameter $name, so it would read back as another value; " +
            "declare it in the constructor, and compute it in a factory function"
    }

    private fun refuseIfLost(stored: StoredField) = require(!isLost(stored)) {
        val parent = if (stored.isOwn()) "" else ", inherited from ${stored.field.declaringClass.simpleName},"
        val advice = when {
            stored.property == null -> "register a pickler for $className"
            stored.isDelegate -> "move it into the constructor or mark it @delegate:Transient"
            else -> "move it into the constructor or mark it @Transient"
        }
        "the property ${stored.name} of $className$parent would be lost; $advice"
    }

    private fun isItsParameter(index: Int) = origins[index] == Origin.Parameter(index) ||
        origins[index] == Origin.Copy(index) ||
        // The language says so, even where there is no class file to show it.
        (owner.isData && properties[index] !is KMutableProperty)

    private fun changesEachTime(index: Int) = when (val origin = origins[index]) {
        is Origin.Computed -> origin.isOneStep && index in origin.parameters
        is Origin.Parameter -> origin.index != index && origins[origin.index] == Origin.Parameter(index)
        else -> false
    }

    private fun followsFromProperties(origin: Origin) = origin.parametersOrNull()?.all {
        isItsParameter(it) && properties[it] !is KMutableProperty
    } ?: false

    private fun fieldsBesideProperties(): List<StoredField> {
        val written = properties.mapNotNull { it.javaField }
        val behindGetters = properties.mapNotNull { it.javaGetter }.flatMap(trace::fieldsReadBy)
        return storedFieldsOf(owner.java).filter {
            // A data class says itself that the properties in its body do not count.
            it.field !in written && if (it.isOwn()) !owner.isData else it.field !in behindGetters
        }
    }

    private fun isLost(stored: StoredField): Boolean {
        val origin = trace.originOf(stored.field)
        return when {
            stored.isAssignable -> true
            origin is Origin.Parameter && (stored.isDelegate || stored.property == null) -> false
            stored.isDelegate -> stored.holdsMutable() || trace.isLazilyVarying(stored.field)
            stored.isOwn() && stored.property != null -> true
            origin is Origin.Parameter || origin == Origin.CONSTANT -> false
            else -> origin == Origin.Varying || stored.holdsMutable()
        }
    }

    private fun StoredField.isOwn() = field.declaringClass == owner.java
}

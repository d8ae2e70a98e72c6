package dev.brine.xml.kotlin.derive

import dev.brine.xml.kotlin.bytecode.ConstructorTrace
import dev.brine.xml.kotlin.bytecode.Provenance
import kotlin.reflect.KClass
import kotlin.reflect.KMutableProperty
import kotlin.reflect.KProperty
import kotlin.reflect.full.isSubclassOf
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
    private val provenances = properties.map {
        it.javaGetter?.let(trace::provenanceOf) ?: it.javaField?.let(trace::provenanceOf) ?: Provenance.Unknown
    }

    /** The indexes of the written properties that may not be their parameters. */
    val doubtfulProperties: List<Int> =
        properties.indices.filter {
            !properties[it].isTransient()
        }.onEach(::refuseIfChanged).filterNot(::isItsParameter)

    /** The inherited fields that the constructor may not fill the same way again. */
    val doubtfulFields: List<StoredField> = fieldsBesideProperties().onEach(::refuseIfLost).filter {
        !it.isOwn() && !it.isDelegate && !followsFromProperties(trace.provenanceOf(it.field))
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

    private fun isItsParameter(index: Int) = provenances[index] == Provenance.Parameter(index) ||
        (provenances[index] == Provenance.Copy(index) && index !in trace.usedCopies) ||
        // A val in the constructor of a data class always is, so no class file is needed to show it.
        (owner.isData && properties[index] !is KMutableProperty)

    private fun isList(index: Int) = (properties[index].returnType.classifier as? KClass<*>)?.isSubclassOf(List::class)

    private fun changesEachTime(index: Int) = when (val provenance = provenances[index]) {
        Provenance.Parameter(index) -> index in trace.changedInPlace && isList(index) == true

        is Provenance.Computed -> provenance.isOneStep && index in provenance.parameters

        is Provenance.Parameter ->

            provenances[provenance.index] == Provenance.Parameter(index)

        else -> false
    }

    private fun followsFromProperties(provenance: Provenance) = provenance.parametersOrNull()?.all {
        isItsParameter(it) && properties[it] !is KMutableProperty
    } ?: false

    private fun fieldsBesideProperties(): List<StoredField> {
        val written = properties.mapNotNull { it.javaField }
        val behindGetters = properties.mapNotNull { it.javaGetter }.flatMap(trace::fieldsReadBy)
        return storedFieldsOf(owner.java).filter {
            // The body of a data class is no part of its value: equals and copy ignore it too.
            it.field !in written && if (it.isOwn()) !owner.isData else it.field !in behindGetters
        }
    }

    private fun isLost(stored: StoredField): Boolean {
        val provenance = trace.provenanceOf(stored.field)
        return when {
            stored.isAssignable -> true
            provenance is Provenance.Parameter && (stored.isDelegate || stored.property == null) -> false
            stored.isDelegate -> stored.holdsMutable() || trace.isLazilyVarying(stored.field)
            stored.isOwn() && stored.property != null -> true
            provenance is Provenance.Parameter || provenance == Provenance.CONSTANT -> false
            else -> provenance == Provenance.Varying || stored.holdsMutable()
        }
    }

    private fun StoredField.isOwn() = field.declaringClass == owner.java
}

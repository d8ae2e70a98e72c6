package dev.brine.xml.kotlin.derive

import dev.brine.xml.generic.Members
import dev.brine.xml.generic.Shape
import dev.brine.xml.generic.TypeToken
import java.util.function.Function
import kotlin.reflect.KClass
import kotlin.reflect.KParameter
import kotlin.reflect.KProperty
import kotlin.reflect.full.memberProperties
import kotlin.reflect.full.primaryConstructor
import kotlin.reflect.jvm.javaField
import kotlin.reflect.jvm.javaGetter

/** Describes a class by the properties of its primary constructor. */
internal fun productOf(owner: KClass<*>, type: TypeToken<*>, members: Members): Shape {
    val name = owner.java.simpleName
    require(owner.isFinal) { "$name is open to subclasses that cannot be known; make it final or sealed" }
    require(!owner.isInner) { "$name is an inner class, which needs an instance of its outer class" }
    val primary = requireNotNull(owner.primaryConstructor) { "$name has no primary constructor" }
    val constructor = PrimaryConstructor(primary, name)
    val properties = primary.parameters.map { propertyOf(it, owner) }
    val state = StoredState(owner, properties, constructor.trace())

    val bindings = type.bindings(owner)
    val types = primary.parameters.map { it.type.toToken(bindings) }
    val absences = primary.parameters.map {
        absenceOf(properties[it.index], types[it.index], it.annotations, constructor.defaultOf(it), name)
    }
    val access = ProductAccess(
        properties.map { getterOf(it, members) },
        constructor.factory(absences.any { it != Absence.AS_IN_A_RECORD }, members),
    ).withUnseenDefaults(absences, properties.map { "${it.name} of $name" }).withRebuildCheck(state, members)

    val components = primary.parameters.mapIndexed { index, parameter ->
        val component = Shape.Component.of(properties[index].name, types[index], access.getters[index])
            .withAnnotations(parameter.annotations)
        when (absences[index]) {
            Absence.AS_IN_A_RECORD, Absence.UNSEEN_DEFAULT -> component
            Absence.DEFAULT -> component.withDefault()
            Absence.NEVER_WRITTEN -> component.withoutWriting()
        }
    }
    return Shape.Product.of(components, access.construct)
}

/** How to take an object apart and to make one, with one value for each parameter of its constructor. */
internal class ProductAccess(val getters: List<Function<Any, Any?>>, val construct: Function<Array<Any?>, Any>) {
    fun argumentsOf(value: Any): Array<Any?> = Array(getters.size) { getters[it].apply(value) }
}

private fun propertyOf(parameter: KParameter, owner: KClass<*>): KProperty<*> {
    val property = owner.memberProperties.find { it.name == parameter.name }
    require(property != null && property.returnType.classifier == parameter.type.classifier) {
        "the parameter ${parameter.name} of ${owner.java.simpleName} is not a property, so it cannot be written"
    }
    return property
}

internal fun getterOf(property: KProperty<*>, members: Members): Function<Any, Any?> {
    // A private property and a @JvmField have no getter.
    val method = property.javaGetter
    val field = if (method == null) checkNotNull(property.javaField) else null
    val bare = if (field == null) members.getter(checkNotNull(method)) else members.getter(field)
    val boxing = Boxing.of(property.returnType, field?.type ?: checkNotNull(method).returnType, members)
    @Suppress("UNCHECKED_CAST") // A function that accepts Any? also accepts Any.
    return if (boxing == null) bare as Function<Any, Any?> else Function { boxing.box(bare.apply(it)) }
}

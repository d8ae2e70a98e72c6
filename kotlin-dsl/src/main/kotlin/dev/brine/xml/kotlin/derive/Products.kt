package dev.brine.xml.kotlin.derive

import dev.brine.xml.generic.Members
import dev.brine.xml.generic.Shape
import dev.brine.xml.generic.TypeToken
import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.generic.XmlText
import java.lang.reflect.Modifier
import java.util.function.Function
import kotlin.reflect.KClass
import kotlin.reflect.KMutableProperty1
import kotlin.reflect.KParameter
import kotlin.reflect.KProperty1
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
    val properties = owner.memberProperties.associateByTo(LinkedHashMap()) { it.name }
    val constructor = PrimaryConstructor(primary, name)
    val bindings = type.bindings(owner)
    val components = primary.parameters.map { parameter ->
        val property = requireNotNull(properties.remove(parameter.name)?.takeIf { it.holds(parameter) }) {
            "the parameter ${parameter.name} of $name is not a property, so it cannot be written"
        }
        val token = parameter.type.toToken(bindings)
        val component = Shape.Component.of(property.name, token, getterOf(property, members))
            .withAnnotations(parameter.annotations)
        val default = constructor.defaultOf(parameter)
        if (default == null || isWhatAbsentMeans(default, component)) component else component.withDefault()
    }
    // A data class says itself that its constructor's properties are all that counts.
    if (!owner.isData) {
        val lost = properties.values.find { it.isState(owner) }
        require(lost == null) {
            "the property ${lost?.name} of $name would be lost; move it into the constructor or mark it @Transient"
        }
    }
    return Shape.Product.of(components, constructor.factory(components.any { it.hasDefault() }, members))
}

private fun KProperty1<*, *>.holds(parameter: KParameter) = returnType.classifier == parameter.type.classifier

private fun KProperty1<*, *>.isState(owner: KClass<*>): Boolean {
    val field = javaField ?: return false
    if (Modifier.isTransient(field.modifiers)) return false
    return this is KMutableProperty1 || (field.declaringClass == owner.java && !field.name.endsWith("\$delegate"))
}

private fun getterOf(property: KProperty1<*, *>, members: Members): Function<Any, Any?> {
    // A private property and a @JvmField have no getter.
    val method = property.javaGetter
    val field = if (method == null) checkNotNull(property.javaField) else null
    val bare = if (field == null) members.getter(checkNotNull(method)) else members.getter(field)
    val boxing = Boxing.of(property.returnType, field?.type ?: checkNotNull(method).returnType, members)
    @Suppress("UNCHECKED_CAST") // What takes null takes everything else.
    return if (boxing == null) bare as Function<Any, Any?> else Function { boxing.box(bare.apply(it)) }
}

/**
 * Tells whether an absent component reads as its default even if the deriver knows of none. Then null and empty can be
 * left out, as for a record, where otherwise they need `xsi:nil` to be told from the default.
 */
private fun isWhatAbsentMeans(default: DefaultValue, component: Shape.Component): Boolean = when (default) {
    DefaultValue.NULL -> true

    DefaultValue.EMPTY_COLLECTION ->
        !component.type().isNullable &&
            component.type().rawType().isRepeated() &&
            component.annotations().none { it is XmlAttribute || it is XmlText }

    DefaultValue.OTHER -> false
}

private fun Class<*>.isRepeated() = Iterable::class.java.isAssignableFrom(this) ||
    Map::class.java.isAssignableFrom(this) ||
    (isArray && this != ByteArray::class.java)

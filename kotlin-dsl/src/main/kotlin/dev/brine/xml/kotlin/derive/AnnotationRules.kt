package dev.brine.xml.kotlin.derive

import dev.brine.xml.generic.XmlName
import dev.brine.xml.generic.XmlText
import java.lang.reflect.Modifier
import kotlin.reflect.KClass
import kotlin.reflect.KMutableProperty
import kotlin.reflect.KParameter
import kotlin.reflect.KProperty
import kotlin.reflect.full.memberProperties
import kotlin.reflect.full.primaryConstructor
import kotlin.reflect.jvm.javaField

/**
 * Refuses Brine's annotations on any field or parameter but those of the primary constructor of [owner], where alone
 * they count. One that the primary constructor repeats does no harm.
 */
internal fun refuseIgnoredAnnotations(owner: KClass<*>) {
    val name = owner.java.simpleName
    val honoured = owner.primaryConstructor?.parameters.orEmpty().associate { it.name to it.annotations }
    fun refuse(annotations: List<Annotation>, property: String?, place: String) {
        val ignored = (annotations.ofXml() - honoured[property].orEmpty().toSet()).firstOrNull() ?: return
        throw IllegalArgumentException(
            "${ignored.spelled()} on $property in $place has no effect; " +
                "put it on a parameter of the primary constructor of $name, or remove it",
        )
    }
    for (level in generateSequence<Class<*>>(owner.java) { it.superclass }.filter { it.isKotlin() }) {
        level.kotlin.constructors.flatMap { it.parameters }.forEach {
            refuse(it.annotations, it.name, "a constructor of ${level.simpleName}")
        }
        level.declaredFields.forEach { refuse(it.annotations.asList(), it.name, "a field of ${level.simpleName}") }
    }
    for (property in owner.memberProperties.filterIsInstance<KMutableProperty<*>>()) {
        refuse(property.setter.parameters.last().annotations, property.name, "a setter of $name")
    }
}

/** Refuses the annotations on what a value class holds, which has no element or attribute of its own. */
internal fun refuseAnnotationsInside(valueClass: KClass<*>, inside: KParameter) {
    val type = inside.type.classifier as? KClass<*>
    val isTextAnyway = !inside.type.isMarkedNullable && (type == String::class || type?.javaPrimitiveType != null)
    val isTransient = valueClass.memberProperties.any { it.name == inside.name && it.isTransient() }
    val ignored = inside.annotations.ofXml().find { it !is XmlText || !isTextAnyway }?.spelled()
        ?: "@Transient".takeIf { isTransient }
    require(ignored == null) {
        "$ignored has no effect inside the value class ${valueClass.java.simpleName}; " +
            "put it on the property that holds the value class"
    }
}

/**
 * Tells whether this property is marked with any annotation called `Transient`, so that kotlinx.serialization's counts
 * without being a dependency. Those of database mappers only mean that it has no column.
 */
internal fun KProperty<*>.isTransient(): Boolean {
    val field = javaField
    if (field != null && Modifier.isTransient(field.modifiers)) return true
    return (annotations + getter.annotations + field?.annotations.orEmpty()).any { annotation ->
        val type = annotation.annotationClass.java
        type.simpleName == "Transient" && DATABASE_PACKAGES.none(type.name::startsWith)
    }
}

private val DATABASE_PACKAGES = listOf("jakarta.persistence.", "javax.persistence.", "org.springframework.data.")

private fun List<Annotation>.ofXml() = filter { it.annotationClass.java.packageName == XmlName::class.java.packageName }

private fun Annotation.spelled() = "@${annotationClass.simpleName}"

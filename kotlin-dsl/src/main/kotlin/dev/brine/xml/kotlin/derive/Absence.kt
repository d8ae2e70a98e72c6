package dev.brine.xml.kotlin.derive

import dev.brine.xml.generic.Shape
import dev.brine.xml.generic.TypeToken
import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.generic.XmlInline
import dev.brine.xml.generic.XmlText
import dev.brine.xml.kotlin.bytecode.DefaultValue
import java.util.function.Function
import kotlin.reflect.KProperty

/** What it means that the XML leaves a property out. */
internal enum class Absence {
    /** Null, empty or an error. That also serves for a default of null or empty, which then needs no `xsi:nil`. */
    AS_IN_A_RECORD,

    /** The default, so null and empty must be spelled out. */
    DEFAULT,

    /** The default, which may or may not be null, in a place where null cannot be spelled out. */
    UNSEEN_DEFAULT,

    /** The default, and the property is transient. */
    NEVER_WRITTEN,
}

internal fun absenceOf(
    property: KProperty<*>,
    type: TypeToken<*>,
    annotations: List<Annotation>,
    default: DefaultValue?,
    className: String,
): Absence {
    val isRepeated = !type.isNullable && type.holdsItems() && annotations.none { it is XmlAttribute || it is XmlText }
    val cannotBeNil = annotations.any { it is XmlAttribute || it is XmlInline }
    return when {
        property.isTransient() -> {
            require(default != null || type.isNullable) {
                "the property ${property.name} of $className is @Transient, so it is not written; give it a default"
            }
            Absence.NEVER_WRITTEN
        }

        default == null || default == DefaultValue.NULL -> Absence.AS_IN_A_RECORD

        default == DefaultValue.EMPTY_COLLECTION && isRepeated -> Absence.AS_IN_A_RECORD

        default == DefaultValue.UNSEEN && type.isNullable && cannotBeNil -> Absence.UNSEEN_DEFAULT

        else -> Absence.DEFAULT
    }
}

/**
 * Handles each [Absence.UNSEEN_DEFAULT]. Such a property reads as null only when it is left out, so null stands for its
 * default. A null is written only once a second object has shown that the default is null too.
 */
internal fun ProductAccess.withUnseenDefaults(absences: List<Absence>, names: List<String>): ProductAccess {
    val unseen = absences.indices.filter { absences[it] == Absence.UNSEEN_DEFAULT }
    if (unseen.isEmpty()) return this
    val defaulting = Function { arguments: Array<Any?> ->
        for (index in unseen) arguments[index] = arguments[index] ?: Shape.Product.DEFAULT
        construct.apply(arguments)
    }
    val checking = getters.mapIndexed { index, getter ->
        if (index !in unseen) return@mapIndexed getter
        Function { value: Any ->
            getter.apply(value).also {
                require(it != null || getter.apply(defaulting.apply(argumentsOf(value))) == null) {
                    "the property ${names[index]} is null, but leaving it out would read back as its default"
                }
            }
        }
    }
    return ProductAccess(checking, defaulting)
}

private fun TypeToken<*>.holdsItems() = Iterable::class.java.isAssignableFrom(rawType()) ||
    Map::class.java.isAssignableFrom(rawType()) ||
    (rawType().isArray && rawType() != ByteArray::class.java)

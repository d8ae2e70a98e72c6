package dev.brine.xml.kotlin.bytecode

/** Where a value in a constructor comes from. Parameters are those of the primary constructor, by index. */
internal sealed interface Provenance {
    /** The parameter itself. */
    data class Parameter(val index: Int) : Provenance

    /** A defensive copy of the parameter. */
    data class Copy(val index: Int) : Provenance

    /**
     * A value that depends on these parameters alone, and with none a constant.
     *
     * @property isOneStep whether it is one operation on parameters and constants, such as `amount * 100`. Applied
     *   to its own result, that gives yet another value, which need not be so for `amount / 100 * 100`.
     */
    data class Computed(val parameters: Set<Int>, val isOneStep: Boolean = false) : Provenance

    /** The object under construction. */
    data object This : Provenance

    /** A clock, a counter or a random source, which gives each object another value. */
    data object Varying : Provenance

    data object Unknown : Provenance

    companion object {
        val CONSTANT = Computed(emptySet())

        /** Returns the provenance of what an operation makes of [operands]. */
        fun computedFrom(operands: List<Provenance>): Provenance {
            val parameters = operands.flatMap { it.parametersOrNull() ?: return unknownFrom(operands) }
            if (parameters.isEmpty()) return CONSTANT
            return Computed(parameters.toSet(), isOneStep = operands.all { it !is Computed || it == CONSTANT })
        }

        /** Returns the provenance of what code that is not followed makes of [operands]. */
        fun unknownFrom(operands: List<Provenance?>): Provenance = if (Varying in operands) Varying else Unknown
    }

    /** Returns the parameters that alone decide the value, or null if that is not known. */
    fun parametersOrNull(): Set<Int>? = when (this) {
        is Parameter -> setOf(index)
        is Copy -> setOf(index)
        is Computed -> parameters
        This, Varying, Unknown -> null
    }
}

/** Returns the provenance of this method's result. Only well-known methods are recognised, by name. */
internal fun MemberReference.resultFor(arguments: List<Provenance>): Provenance {
    val isLibrary = owner.isEmpty() || owner.startsWith("java.") || owner.startsWith("kotlin.")
    val source = arguments.firstOrNull()
    val isCopy = name in COPYING && source is Provenance.Parameter && arguments.all { it == source }
    return when {
        isVarying -> Provenance.Varying
        isCopy && (isLibrary || name == "clone") -> Provenance.Copy(source.index)
        isLibrary && name in CHANGING && owner !in SETS_AND_MAPS -> Provenance.computedFrom(arguments)
        else -> Provenance.unknownFrom(arguments)
    }
}

/** Tells whether this method reads a clock, a counter or a random source. */
internal val MemberReference.isVarying: Boolean
    get() = name in VARYING || "Random" in owner || (owner == "java.util.Date" && signature == "<init>()V")

/** Tells whether this method changes a list, its first argument, again each time it is called. */
internal val MemberReference.changesAList: Boolean
    get() = name in LIST_CHANGING && (owner.startsWith("java.util.") || owner.startsWith("kotlin.collections."))

private val LIST_CHANGING = setOf("add", "addAll", "removeFirst", "removeLast", "reverse")

private val COPYING =
    setOf("toList", "toSet", "toMap", "toMutableList", "toMutableSet", "toMutableMap", "copyOf", "clone")

private val CHANGING = setOf("makeConcatWithConstants", "plus", "reversed", "drop", "dropLast", "repeat")

/** Adding the same thing to a set or a map a second time changes nothing. */
private val SETS_AND_MAPS = setOf("kotlin.collections.SetsKt", "kotlin.collections.MapsKt")

private val VARYING =
    setOf("now", "nanoTime", "currentTimeMillis", "random", "randomUUID", "incrementAndGet", "getAndIncrement")

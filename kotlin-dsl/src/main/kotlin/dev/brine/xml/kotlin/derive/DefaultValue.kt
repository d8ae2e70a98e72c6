package dev.brine.xml.kotlin.derive

import java.lang.reflect.Constructor
import java.nio.ByteBuffer

/**
 * What a default argument is known to be.
 *
 * `val label: String? = null` should write nothing for null, and `= "std"` must write `xsi:nil`. Reflection only says
 * that there is a default, and running the constructor to see it would run the user's `init` blocks on made-up values.
 * So the compiled expression is looked at. [OTHER] is always safe: its XML is only longer.
 */
internal enum class DefaultValue {
    NULL,
    EMPTY_COLLECTION,
    OTHER,
    ;

    companion object {
        /** Classifies the [count] defaults of the constructor that takes masks, in the order of their parameters. */
        fun allIn(constructor: Constructor<*>, count: Int): List<DefaultValue> {
            val file = ClassFile.of(constructor.declaringClass)
            val expressions = file?.codeOf(constructor)?.let { DefaultExpressions(it, file) }
            val known = generateSequence { expressions?.next() }.take(count).toList()
            return List(count) { known.getOrElse(it) { OTHER } }
        }
    }
}

/** Walks the start of a constructor with masks, which is `if (mask and bit != 0) parameter = expression` for each. */
private class DefaultExpressions(private val code: ByteBuffer, private val file: ClassFile) {
    /** Classifies the next expression, or returns null if the code has another form. */
    fun next(): DefaultValue? {
        if (!skipLocal(ILOAD, ILOAD_0) || !skipConstant() || !skip(IAND)) return null
        val jump = code.position()
        if (!skip(IFEQ)) return null
        val end = jump + code.getShort()
        while (skip(NOP)) continue
        val value = expression()
        while (skip(NOP) || skip(CHECKCAST, operands = 2)) continue
        val isWhole = skipLocal(ASTORE, ASTORE_0) && code.position() == end
        code.position(end)
        return if (isWhole) value else DefaultValue.OTHER
    }

    private fun expression(): DefaultValue = when {
        skip(ACONST_NULL) -> DefaultValue.NULL
        skip(INVOKESTATIC) -> emptyIf(calledMethod() in EMPTY_FACTORIES)
        skip(NEW, operands = 2) -> emptyIf(skip(DUP) && skip(INVOKESPECIAL) && calledMethod() in EMPTY_CONSTRUCTORS)
        skip(ICONST_0) -> emptyIf(skip(ANEWARRAY, operands = 2) || skip(NEWARRAY, operands = 1))
        else -> DefaultValue.OTHER
    }

    private fun emptyIf(isEmpty: Boolean) = if (isEmpty) DefaultValue.EMPTY_COLLECTION else DefaultValue.OTHER

    private fun calledMethod() = file.methodAt(code.getChar().code)

    private fun skipLocal(opcode: Int, firstShortForm: Int) =
        skip(opcode, operands = 1) || (0..3).any { skip(firstShortForm + it) }

    private fun skipConstant() = (1..4).any { skip(ICONST_0 + it) } ||
        skip(BIPUSH, operands = 1) ||
        skip(SIPUSH, operands = 2) ||
        skip(LDC, operands = 1) ||
        skip(LDC_W, operands = 2)

    private fun skip(opcode: Int, operands: Int = 0): Boolean {
        val isNext = code.hasRemaining() && code.get(code.position()) == opcode.toByte()
        if (isNext) code.position(code.position() + 1 + operands)
        return isNext
    }

    private companion object {
        const val NOP = 0x00
        const val ACONST_NULL = 0x01
        const val ICONST_0 = 0x03
        const val BIPUSH = 0x10
        const val SIPUSH = 0x11
        const val LDC = 0x12
        const val LDC_W = 0x13
        const val ILOAD = 0x15
        const val ILOAD_0 = 0x1A
        const val ASTORE = 0x3A
        const val ASTORE_0 = 0x4B
        const val DUP = 0x59
        const val IAND = 0x7E
        const val IFEQ = 0x99
        const val INVOKESPECIAL = 0xB7
        const val INVOKESTATIC = 0xB8
        const val NEW = 0xBB
        const val NEWARRAY = 0xBC
        const val ANEWARRAY = 0xBD
        const val CHECKCAST = 0xC0

        val EMPTY_FACTORIES = setOf(
            "kotlin/collections/CollectionsKt.emptyList()Ljava/util/List;",
            "kotlin/collections/SetsKt.emptySet()Ljava/util/Set;",
            "kotlin/collections/MapsKt.emptyMap()Ljava/util/Map;",
        )

        val EMPTY_CONSTRUCTORS =
            listOf("ArrayList", "HashSet", "LinkedHashSet", "HashMap", "LinkedHashMap").map {
                "java/util/$it.<init>()V"
            }
    }
}

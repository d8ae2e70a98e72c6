package dev.brine.xml.kotlin.bytecode

import java.nio.ByteBuffer

/**
 * One JVM instruction. Short and wide forms, such as `aload_0`, have the opcode of the ordinary form.
 *
 * @property operand the local variable that it uses, or the offset that it jumps to
 */
internal class Operation(val offset: Int, val opcode: Int, val operand: Int = 0, val member: MemberReference? = null)

/** The field or method that an operation names. A dynamic call has an empty [owner]. */
internal class MemberReference(val owner: String, val name: String, val descriptor: String) {
    val signature: String get() = name + descriptor

    /** How many local variables each parameter of the method takes. */
    val parameterWidths: List<Int>
        get() = TYPE.findAll(descriptor.substringBefore(')')).map { if (it.value in WIDE_TYPES) 2 else 1 }.toList()

    private companion object {
        val TYPE = Regex("""\[*(L[^;]*;|[A-Z])""")
        val WIDE_TYPES = setOf("J", "D")
    }
}

/** The opcodes of the JVM specification, chapter 6, that Brine looks at. */
internal object Opcodes {
    const val NOP = 0x00
    const val ACONST_NULL = 0x01
    const val ICONST_0 = 0x03
    const val ILOAD = 0x15
    const val ISTORE = 0x36
    const val ASTORE = 0x3A
    const val POP = 0x57
    const val DUP = 0x59
    const val IAND = 0x7E
    const val IINC = 0x84
    const val IFEQ = 0x99
    const val TABLESWITCH = 0xAA
    const val LOOKUPSWITCH = 0xAB
    const val GETSTATIC = 0xB2
    const val GETFIELD = 0xB4
    const val PUTFIELD = 0xB5
    const val INVOKESPECIAL = 0xB7
    const val INVOKESTATIC = 0xB8
    const val INVOKEDYNAMIC = 0xBA
    const val NEW = 0xBB
    const val NEWARRAY = 0xBC
    const val ANEWARRAY = 0xBD
    const val ARRAYLENGTH = 0xBE
    const val CHECKCAST = 0xC0
    const val WIDE = 0xC4

    val CONSTANTS = ACONST_NULL..0x14
    val LOADS = ILOAD..0x19
    val SHORT_LOADS = 0x1A..0x2D
    val STORES = ISTORE..ASTORE
    val SHORT_STORES = 0x3B..0x4E
    val NEGATIONS = 0x74..0x77
    val CONVERSIONS = 0x85..0x93
    val VALUE_RETURNS = 0xAC..0xB0
    val INVOCATIONS = 0xB6..INVOKEDYNAMIC
    val JUMPS = (IFEQ..0xA8).toSet() + 0xC6 + 0xC7

    /** Add, subtract, multiply, divide, shift and xor, which change a number again each time they are applied. */
    val ARITHMETIC = (0x60..0x6F).toSet() + (0x78..0x7D) + 0x82 + 0x83
}

/** Splits a method's code into operations. [memberAt] looks up an entry of the constant pool. */
internal fun decode(code: ByteBuffer, memberAt: (Int) -> MemberReference): List<Operation> =
    generateSequence { if (code.hasRemaining()) code.nextOperation(memberAt) else null }.toList()

private fun ByteBuffer.nextOperation(memberAt: (Int) -> MemberReference): Operation = with(Opcodes) {
    val offset = position()
    val first = get().toUByte().toInt()
    val opcode = if (first == WIDE) get().toUByte().toInt() else first
    fun operand() = if (first == WIDE) getChar().code else get().toUByte().toInt()
    fun shortForm(index: Int, ordinary: Int) = Operation(offset, ordinary + index / 4, index % 4)
    when (opcode) {
        in SHORT_LOADS -> shortForm(opcode - SHORT_LOADS.first, ILOAD)

        in SHORT_STORES -> shortForm(opcode - SHORT_STORES.first, ISTORE)

        in LOADS, in STORES -> Operation(offset, opcode, operand())

        IINC -> Operation(offset, opcode, operand()).also { operand() }

        in JUMPS -> Operation(offset, opcode, offset + getShort())

        TABLESWITCH, LOOKUPSWITCH -> Operation(offset, opcode, offset + readSwitch(opcode))

        else -> {
            val member = if (opcode in GETSTATIC..INVOKEDYNAMIC) memberAt(getChar(position()).code) else null
            position(position() + operandBytes(opcode))
            Operation(offset, opcode, member = member)
        }
    }
}

/** Returns the longest jump of a switch. */
private fun ByteBuffer.readSwitch(opcode: Int): Int {
    position((position() + 3) / 4 * 4)
    val default = getInt()
    val jumps = if (opcode == Opcodes.TABLESWITCH) {
        (getInt()..getInt()).map { getInt() }
    } else {
        List(getInt()) { getLong().toInt() } // a key, then its jump
    }
    return (jumps + default).max()
}

private fun operandBytes(opcode: Int) = when (opcode) {
    0x10, 0x12, 0xA9, 0xBC -> 1
    0x11, 0x13, 0x14, in 0xB2..0xB8, 0xBB, 0xBD, 0xC0, 0xC1 -> 2
    0xC5 -> 3
    0xB9, 0xBA, 0xC8, 0xC9 -> 4
    else -> 0
}

package dev.brine.xml.kotlin.derive

import java.io.DataInputStream
import java.io.IOException
import java.lang.invoke.MethodType
import java.lang.reflect.Constructor
import java.nio.ByteBuffer

/** As much of a class file as [DefaultValue] needs. The layout is that of the JVM specification, chapter 4. */
internal class ClassFile private constructor(private val input: DataInputStream) {
    private val texts = HashMap<Int, String>()
    private val links = HashMap<Int, List<Int>>()
    private val codes = HashMap<String, ByteArray>()

    init {
        input.skipNBytes(8) // magic number and version
        readConstants()
        input.skipNBytes(6) // flags, class and superclass
        input.skipNBytes(2L * input.readUnsignedShort()) // interfaces
        readMembers() // fields
        readMembers() // methods
    }

    /** Returns a constructor's instructions. */
    fun codeOf(constructor: Constructor<*>): ByteBuffer? {
        val descriptor = MethodType.methodType(Void.TYPE, constructor.parameterTypes).toMethodDescriptorString()
        // The attribute starts with the sizes of the stack, the locals and the code.
        return codes["<init>$descriptor"]?.let { ByteBuffer.wrap(it).position(8) }
    }

    /** Spells the method that a constant refers to, as `java/util/ArrayList.<init>()V`. */
    fun methodAt(index: Int): String = links.getValue(index).joinToString(".") { part ->
        links.getValue(part).joinToString("") { texts.getValue(it) }
    }

    private fun readConstants() {
        val count = input.readUnsignedShort()
        var index = 1
        while (index < count) {
            when (val tag = input.readUnsignedByte()) {
                1 -> texts[index] = input.readUTF()

                7, 8, 16, 19, 20 -> links[index] = listOf(input.readUnsignedShort())

                9, 10, 11, 12 -> links[index] = listOf(input.readUnsignedShort(), input.readUnsignedShort())

                15 -> input.skipNBytes(3)

                3, 4, 17, 18 -> input.skipNBytes(4)

                5, 6 -> input.skipNBytes(8).also { index++ }

                // a long or a double takes two entries
                else -> throw IOException("unknown kind of constant: $tag")
            }
            index++
        }
    }

    private fun readMembers() = repeat(input.readUnsignedShort()) {
        input.skipNBytes(2) // flags
        val signature = readText() + readText()
        repeat(input.readUnsignedShort()) {
            val attribute = readText()
            val content = input.readNBytes(input.readInt())
            if (attribute == "Code") codes[signature] = content
        }
    }

    private fun readText() = texts.getValue(input.readUnsignedShort())

    companion object {
        /** Reads the file of [type], or returns null if its class loader does not offer one. */
        fun of(type: Class<*>): ClassFile? = try {
            type.getResourceAsStream("/${type.name.replace('.', '/')}.class")?.use {
                ClassFile(DataInputStream(it.buffered()))
            }
        } catch (_: IOException) {
            null
        }
    }
}

package dev.brine.xml.kotlin.bytecode

import java.io.DataInputStream
import java.io.IOException
import java.lang.invoke.MethodType
import java.lang.reflect.Executable
import java.lang.reflect.Method
import java.nio.ByteBuffer

/** The code of a class's methods. The layout is that of the JVM specification, chapter 4. */
internal class ClassFile private constructor(private val input: DataInputStream) {
    private val texts = HashMap<Int, String>()
    private val links = HashMap<Int, List<Int>>()
    private val codeBySignature = HashMap<String, ByteArray>()

    init {
        input.skipNBytes(8) // magic number and version
        readConstants()
        input.skipNBytes(6) // flags, class and superclass
        input.skipNBytes(2L * input.readUnsignedShort()) // interfaces
        readMembers() // fields
        readMembers() // methods
    }

    /** The name and descriptor of each method that has code, such as `size()I`. */
    val signatures: Set<String> get() = codeBySignature.keys

    /** Returns a method's operations, or null if it has no code. */
    fun codeOf(signature: String): List<Operation>? = codeBySignature[signature]?.let {
        // The attribute starts with the sizes of the stack and the locals, then the length of the code.
        val attribute = ByteBuffer.wrap(it)
        decode(attribute.slice(8, attribute.getInt(4)), ::memberAt)
    }

    private fun memberAt(index: Int): MemberReference {
        val reference = links.getValue(index)
        val (name, descriptor) = links.getValue(reference.last()).map(texts::getValue)
        val owner = if (reference.size == 1) "" else texts.getValue(links.getValue(reference.first()).single())
        return MemberReference(owner.replace('/', '.'), name, descriptor)
    }

    private fun readConstants() {
        val count = input.readUnsignedShort()
        var index = 1
        while (index < count) {
            when (val tag = input.readUnsignedByte()) {
                1 -> texts[index] = input.readUTF()

                7, 8, 16, 19, 20 -> links[index] = listOf(input.readUnsignedShort())

                9, 10, 11, 12 -> links[index] = listOf(input.readUnsignedShort(), input.readUnsignedShort())

                // A dynamic call has a bootstrap method in place of an owner.
                17, 18 -> links[index] = listOf(input.readInt() and 0xFFFF)

                15 -> input.skipNBytes(3)

                3, 4 -> input.skipNBytes(4)

                // A long or a double takes two entries.
                5, 6 -> input.skipNBytes(8).also { index++ }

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
            if (attribute == "Code") codeBySignature[signature] = content
        }
    }

    private fun readText() = texts.getValue(input.readUnsignedShort())

    companion object {
        /** Reads the file of [type], or returns null if its class loader does not serve one. */
        fun of(type: Class<*>): ClassFile? = try {
            type.getResourceAsStream("/${type.name.replace('.', '/')}.class")?.use {
                ClassFile(DataInputStream(it.buffered()))
            }
        } catch (_: IOException) {
            null
        }
    }
}

/** The name and descriptor under which a class file has this method or constructor. */
internal val Executable.signature: String
    get() {
        val type = MethodType.methodType(if (this is Method) returnType else Void.TYPE, parameterTypes)
        return (if (this is Method) name else "<init>") + type.toMethodDescriptorString()
    }

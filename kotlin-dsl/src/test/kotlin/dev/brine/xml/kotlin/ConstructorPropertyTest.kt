package dev.brine.xml.kotlin

import dev.brine.xml.XmlException.Kind.BINDING
import dev.brine.xml.XmlException.Kind.WRITE
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertSame
import org.junit.jupiter.api.Test
import kotlin.properties.Delegates

/** A property with a parameter's name must read back as the value that it had. */
class ConstructorPropertyTest {
    class Cents(amount: Int) {
        val amount = amount * 100
    }

    class Titled(val id: Long, name: String) {
        val name = "Dr $name"
    }

    class Appended(tag: List<String>) {
        val tag = tag + "new"
    }

    class Swapped(a: Int, b: Int) {
        val a = b
        val b = a
    }

    class Scaled(size: Double) {
        val size = size
            get() = field * 2
    }

    data class Bumped(var n: Int = 0) {
        init {
            n += 1
        }
    }

    class Growing(val tag: MutableList<String>) {
        init {
            tag += "new"
        }
    }

    abstract class Sized(val size: Int)

    class Halved(size: Int) : Sized(size / 2)

    @Test
    fun `one that is sure to change is refused when derived`() {
        assertRefused("amount of Cents is not its parameter") { xmlPickler<Cents>() }
        assertRefused("name of Titled is not its parameter") { xmlPickler<Titled>() }
        assertRefused("tag of Appended is not its parameter") { xmlPickler<Appended>() }
        assertRefused("a of Swapped is not its parameter") { xmlPickler<Swapped>() }
        assertRefused("size of Scaled is not its parameter") { xmlPickler<Scaled>() }
        assertRefused("n of Bumped is not its parameter") { xmlPickler<Bumped>() }
        assertRefused("tag of Growing is not its parameter") { xmlPickler<Growing>() }
        assertRefused("size of Halved is not its parameter") { xmlPickler<Halved>() }
    }

    class Converted(amount: Int) {
        val amount = Math.multiplyExact(amount, 100)
    }

    class Negated(isOn: Boolean) {
        val isOn = !isOn
    }

    class GrowingCopy(tag: List<String>) {
        val tag: List<String> = tag.toMutableList().apply { add("new") }
    }

    class SelfChanging(var n: Int) {
        init {
            grow()
        }

        private fun grow() {
            n *= 2
        }
    }

    @Test
    fun `one that only running shows to change is an error for each value`() {
        assertFails(WRITE, "/converted", "amount of Converted would read back") { Converted(5).toXml() }
        assertFails(WRITE, "/growingCopy", "tag of GrowingCopy") { GrowingCopy(emptyList()).toXml() }
        assertFails(WRITE, "/negated", "isOn of Negated") { Negated(true).toXml() }
        assertFails(BINDING, "/converted/amount", "amount of Converted") {
            fromXml<Converted>("<converted><amount>5</amount></converted>")
        }
        assertFails(BINDING, "/selfChanging/n", "n of SelfChanging") { reread(SelfChanging(1)) }
    }

    class Faithful(x: Long, tag: List<String>, bytes: ByteArray, size: Int, val kind: String = "k") : Sized(size) {
        init {
            require(x > 0) { "x must be positive" }
            when (kind) {
                "a", "b", "k" -> made++
                else -> error("unknown kind")
            }
        }

        val x = x
        val tag = tag.toList()
        val bytes = bytes.copyOf()

        companion object {
            var made = 0
        }
    }

    @Test
    fun `plain assignments, checks and defensive copies need no second object`() {
        val back = reread(Faithful(1, listOf("t"), byteArrayOf(2), 3))
        assertEquals(listOf(1L, listOf("t"), 2.toByte(), 3), listOf(back.x, back.tag, back.bytes.single(), back.size))
        assertEquals(2, Faithful.made)
    }

    class Tidy(name: String, level: Int, rounded: Int, stored: Int, tag: List<String>, seen: Int) {
        val name = name.trim()
        val level = if (level < 0) 0 else level
        val rounded = rounded / 10 * 10
        val stored = stored * 100
            get() = field / 100
        val tag: List<String> = ArrayList(tag)
            get() = field.toList()
        var seen by Delegates.observable(seen) { _, _, _ -> }

        fun all() = listOf(name, level, rounded, stored, tag, seen)
    }

    @Test
    fun `one that settles after the first construction is kept`() {
        assertEquals(listOf("a", 0, 20, 5, listOf("t"), 1), reread(Tidy(" a ", -1, 25, 5, listOf("t"), 1)).all())
        val untidy = "<t><name> a </name><level>-1</level><rounded>25</rounded><stored>5</stored><seen>1</seen></t>"
        assertEquals(listOf("a", 0, 20, 5, listOf<String>(), 1), fromXml<Tidy>(untidy.replace("t>", "tidy>")).all())
    }

    class Folder(name: String, val child: List<Folder>) {
        val name = name.trim()

        @Transient var parent: Folder? = null

        init {
            for (each in child) each.parent = this
        }
    }

    @Test
    fun `checking does not link an object's parts to another object`() {
        val folder = Folder("a", listOf(Folder("b", emptyList())))
        val back = fromXml<Folder>(folder.toXml().replace(">a<", "> a <"))
        assertSame(folder, folder.child.single().parent)
        assertSame(back, back.child.single().parent)
    }
}

package dev.brine.xml.kotlin

import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.kotlin.bytecode.ClassFile
import dev.brine.xml.kotlin.bytecode.Opcodes
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import java.io.InputStream
import java.lang.management.ManagementFactory
import java.lang.ref.WeakReference
import java.net.URL
import java.util.function.Supplier

class ClassLoaderTest {
    /** Defines the classes whose names start with [prefix], and serves no resource. */
    private class Withholding(private val prefix: String) : ClassLoader(ClassLoaderTest::class.java.classLoader) {
        override fun loadClass(name: String, resolve: Boolean): Class<*> {
            if (!name.startsWith(prefix)) return super.loadClass(name, resolve)
            return findLoadedClass(name) ?: parent.getResourceAsStream(name.replace('.', '/') + ".class")
                .let { it ?: throw ClassNotFoundException(name) }
                .use { it.readBytes() }
                .let { defineClass(name, it, 0, it.size) }
        }

        override fun getResource(name: String): URL? = null

        override fun getResourceAsStream(name: String): InputStream? = null

        fun run(): Any? = (loadClass(prefix).getConstructor().newInstance() as Supplier<*>).get()
    }

    @Test
    fun `derivation works without class files`() {
        val loader = Withholding(WithoutClassFiles::class.java.name)
        assertNull(ClassFile.of(loader.loadClass(WithoutClassFiles.Job::class.java.name)))
        assertEquals("checked", loader.run())
    }

    @Test
    fun `a class with no codec is derived once`() {
        fun build(count: Int) = xml("r") { repeat(count) { "p"("at" to UsesBuilder.Point(it, 0)) } }
        val loading = ManagementFactory.getClassLoadingMXBean()
        build(200)
        val before = loading.totalLoadedClassCount
        val document = build(5_000)
        val defined = loading.totalLoadedClassCount - before
        assertTrue(defined < 20, "$defined classes were defined")
        assertEquals("Point(x=0, y=0)", (document.root / "p")["at"])
    }

    @Test
    fun `remembering that keeps no class loader alive`() {
        fun used() = WeakReference(Withholding(UsesBuilder::class.java.name).also { assertEquals("7", it.run()) })
        val loader = used()
        var attempts = 0
        while (loader.get() != null && attempts++ < 20) {
            System.gc()
            Thread.sleep(10)
        }
        assertNull(loader.get())
    }

    @Test
    fun `every jump in decoded code lands on an operation`() {
        val types = listOf(String::class, java.math.BigDecimal::class, java.util.regex.Pattern::class, Regex::class)
        val methods = types.map { ClassFile.of(it.java)!! }.flatMap { it.signatures.mapNotNull(it::codeOf) }
        val branching = Opcodes.JUMPS + Opcodes.TABLESWITCH + Opcodes.LOOKUPSWITCH
        for (code in methods) {
            val targets = code.filter { it.opcode in branching }.map { it.operand }
            assertEquals(emptyList<Int>(), targets - code.map { it.offset }.toSet())
        }
        assertTrue(methods.flatten().map { it.opcode }.containsAll(listOf(Opcodes.TABLESWITCH, Opcodes.LOOKUPSWITCH)))
    }
}

class UsesBuilder : Supplier<String?> {
    data class Point(val x: Int, val y: Int)

    override fun get() = xmlElement("r", "n" to 7, "at" to Local(1))["n"]

    class Local(val n: Int) {
        override fun toString() = "$n"
    }
}

class WithoutClassFiles : Supplier<String> {
    sealed class Step(val isLast: Boolean)

    data class Wait(val seconds: Int = 1) : Step(false)

    data class Job(
        @XmlAttribute val id: String? = null,
        @XmlAttribute val lang: String? = "en",
        val note: String? = null,
        val tag: List<String> = emptyList(),
        val step: Step = Wait(),
    )

    class Plain(x: Int) {
        val x = x
    }

    class Cents(amount: Int) {
        val amount = amount * 100
    }

    abstract class Tagged {
        val tags = mutableListOf<String>()
    }

    class Opened(val who: String) : Tagged()

    override fun get(): String {
        assertEquals(Job(), fromXml<Job>("<job/>"))
        assertRoundTrips(Job())
        assertRoundTrips(Job("i", "de", "n", listOf("t"), Wait(2)))
        assertMentions(xmlResult { Job(lang = null).toXml() }.errorOrNull()!!, "lang of Job is null")
        assertEquals(3, reread(Plain(3)).x)
        assertMentions(xmlResult { Cents(5).toXml() }.errorOrNull()!!, "amount of Cents")
        assertMentions(xmlResult { fromXml<Cents>("<cents><amount>5</amount></cents>") }.errorOrNull()!!, "amount")
        assertRefused("tags", "would be lost") { xmlPickler<Opened>() }
        return "checked"
    }
}

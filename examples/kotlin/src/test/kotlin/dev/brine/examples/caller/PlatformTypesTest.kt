package dev.brine.examples.caller

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Tag
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.io.File
import java.lang.module.ModuleFinder
import java.lang.reflect.Executable
import java.lang.reflect.Member
import java.lang.reflect.Modifier
import java.nio.file.Path

/**
 * Has the compiler spell every public member of the Java modules as it sees it. A call with too many type arguments
 * makes it print the signatures that were candidates, and in those a platform type ends with `!`.
 */
@Tag("slow")
class PlatformTypesTest {
    /** Wrong uses of a name, whose errors must show all of its [overloads]. */
    private class Probe(val name: String, val uses: List<String>, val overloads: Int, val signature: Regex)

    @Test
    fun `the Java API has no platform types`(@TempDir folder: Path) {
        val api = JAVA_MODULES.flatMap(::exportedClasses).flatMap(::probes)
        // The JDK is not annotated, so these show that the probes find platform types where there are some.
        val controls = probes(File::class.java).filter { it.name.substringAfterLast('.') in CONTROLS }
        val uses = (api + controls).flatMap { it.uses }
        val errors = compileKotlin(uses.mapIndexed { n, use -> "fun f$n$use" }.joinToString("\n"), folder)
        val messages = uses.withIndex().associate { (n, use) -> use to errors[n + 1].orEmpty() }

        fun Probe.signatures() = uses(messages).flatMap { signature.findAll(it) }.map { it.value }.toSet()
        val unseen = (api + controls).filter { it.signatures().size < it.overloads }
        assertEquals(emptyList<String>(), unseen.map { "${it.name}: ${it.uses(messages)}" }, "not all were spelled")
        val platform = api.flatMap { probe -> probe.signatures().filter { '!' in it }.map { "${probe.name}: $it" } }
        assertEquals(emptyList<String>(), platform)
        assertEquals(CONTROLS.size, controls.count { probe -> probe.signatures().all { '!' in it } })
        assertTrue(api.map { it.name.substringAfterLast('.') }.containsAll(listOf("parse", "toXml", "pickler")))
    }

    private fun Probe.uses(messages: Map<String, String>) = uses.map(messages::getValue)

    private fun exportedClasses(origin: Path): List<Class<*>> {
        val module = ModuleFinder.of(origin).findAll().single()
        val exported = module.descriptor().exports().map { it.source() }
        return module.open().use { it.list().toList() }
            .filter { it.endsWith(".class") && '-' !in it }
            .map { it.removeSuffix(".class").replace('/', '.') }
            .filter { it.substringBeforeLast('.') in exported }
            .map { Class.forName(it, false, javaClass.classLoader) }
            .filter { type -> generateSequence(type) { it.enclosingClass }.all { Modifier.isPublic(it.modifiers) } }
    }

    private fun probes(type: Class<*>): List<Probe> {
        val owner = type.canonicalName
        val stars = if (type.typeParameters.isEmpty()) "" else type.typeParameters.joinToString(",", "<", ">") { "*" }
        fun use(code: String) = "(it: $owner$stars, n: Nothing) { $code }"
        fun Member.target() = (if (Modifier.isStatic(modifiers)) owner else "it") + ".`$name`"
        fun call(target: String, member: Executable) =
            use(target + TOO_MANY_TYPES + List(member.parameterCount) { "n" }.joinToString(",", "(", ")"))

        // Kotlin sees an annotation's methods as properties.
        val (properties, functions) = type.declaredMethods.filter { it.isApi() }.partition { type.isAnnotation }
        val methods = functions.groupBy { it.name }
            .filterKeys { it !in generatedIn(type) }
            .map { (name, all) ->
                val signature = Regex("(?<=')(static )?fun (<[^']*> )?$name\\([^']*")
                Probe("$owner.$name", all.map { call(it.target(), it) }.distinct(), all.size, signature)
            }
        val fields = (type.declaredFields.filter { it.isApi() } + properties).map<Member, Probe> {
            Probe("$owner.${it.name}", listOf(use("val x: Nothing = ${it.target()}")), 1, Regex("actual '[^']*"))
        }
        val constructors = listOf(type.constructors).filter { it.isNotEmpty() }.map { all ->
            Probe(owner, all.map { call(owner, it) }.distinct(), all.size, Regex("(?<=')constructor[^']*"))
        }
        return methods + fields + constructors
    }

    /** What javac adds has no source to annotate. Of it, only the parameter of `equals` is a platform type. */
    private fun generatedIn(type: Class<*>) = when {
        type.isEnum -> setOf("values", "valueOf")
        type.isRecord -> setOf("equals")
        else -> emptySet()
    }

    private fun Member.isApi() = Modifier.isPublic(modifiers) && !isSynthetic

    private companion object {
        val TOO_MANY_TYPES = List(12) { "Int" }.joinToString(",", "<", ">")
        val CONTROLS = setOf("File", "list", "separator")
    }
}

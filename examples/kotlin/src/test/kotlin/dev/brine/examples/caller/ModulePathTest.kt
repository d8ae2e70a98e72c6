package dev.brine.examples.caller

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Tag
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Path
import java.util.spi.ToolProvider
import kotlin.io.path.writeText

@Tag("slow")
class ModulePathTest {
    private val source = """
        package app

        import dev.brine.xml.generic.Deriver
        import dev.brine.xml.kotlin.*
        import java.lang.invoke.MethodHandles

        sealed interface State { data object Idle : State }
        data class Retry(val max: UInt = 3u, val label: String? = null, val state: State = State.Idle)
        private data class Secret(val n: Int = 1)

        fun main() {
            println(fromXml<Retry>("<retry/>").toXml())
            println(runCatching { Secret().toXml() }.exceptionOrNull()?.message?.lines()?.joinToString(" "))
            println(fromXml<Secret>("<secret/>", Deriver.standard().withLookup(MethodHandles.lookup())))
        }
    """.trimIndent()

    @Test
    fun `a module needs no opens for what it exports, and a lookup for the rest`(@TempDir folder: Path) {
        assertEquals(emptyMap<Int, String>(), compileKotlin(source, folder))
        val descriptor = folder.resolve("module-info.java")
        descriptor.writeText("module app { requires dev.brine.xml.kotlin; exports app; }")
        val javac = ToolProvider.findFirst("javac").orElseThrow()
        val libraries = KOTLIN_MODULES.asSearchPath()
        assertEquals(0, javac.run(System.out, System.err, "-p", libraries, "-d", "$folder", "$descriptor"))

        val java = Path.of(System.getProperty("java.home"), "bin", "java")
        val modules = (KOTLIN_MODULES + listOf(folder)).asSearchPath()
        val app = ProcessBuilder("$java", "-p", modules, "-m", "app/app.CallerKt").redirectErrorStream(true).start()
        val output = app.inputReader().readLines()

        assertEquals(0, app.waitFor(), "$output")
        val (exported, refused, looked) = output.takeLast(3)
        assertEquals("<retry><max>3</max><state><idle/></state></retry>", exported)
        assertTrue("Secret" in refused && "withLookup" in refused, refused)
        assertEquals("Secret(n=1)", looked)
    }
}

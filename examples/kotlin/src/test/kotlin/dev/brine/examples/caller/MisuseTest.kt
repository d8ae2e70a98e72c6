package dev.brine.examples.caller

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNotNull
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Tag
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Path

/** Each wrong use must fail to compile, for the expected reason, while the right one beside it compiles. */
@Tag("slow")
class MisuseTest {
    private class Misuse(val right: String, val wrong: String, val reason: String)

    private val misuses = listOf(
        // An attribute after a child.
        Misuse("""xml("r", "a" to 1) { "b"() }""", """xml("r") { "b"(); attribute("a", 1) }""", "unresolved"),
        Misuse("""xml("r") { +"a" }""", """xml("r") { "b"(); +("a" to 1) }""", "unaryPlus"),
        // The same, through the editor of an enclosing block.
        Misuse("""e.edit { set("a", 1) }""", """e.edit { append { "b"(); set("a", 1) } }""", "implicit receiver"),
        // Text or a second root outside the root.
        Misuse("""xml("r", prolog = { comment("c") })""", """xml("r", prolog = { +"text" })""", "unaryPlus"),
        Misuse("""xml("r", epilog = { comment("c") })""", """xml("r", epilog = { "second"() })""", "invoke"),
        Misuse(
            """xml("r") { xml("s", prolog = { comment("c") }) }""",
            """xml("r") { xml("s", prolog = { cdata("c") }) }""",
            "implicit receiver",
        ),
        // An event that would unbalance the document.
        Misuse("""xml("r") { +e }""", """xml("r") { +Event.End.of(e.name) }""", "unaryPlus"),
        Misuse("""xml("r") { "a"() }""", """xml("r") { end() }""", "internal"),
        // A pickler with no constructor, the wrong codec, a nullable value taken as present, or a slot out of place.
        Misuse(
            """xmlContent<B> { val n = attribute(B::n); construct { B(n(), null) } }""",
            """xmlContent<B> { attribute(B::n) }""",
            "Construction",
        ),
        Misuse(
            """xmlContent<B> { val n = attribute(B::n, Codecs.INT); construct { B(n(), null) } }""",
            """xmlContent<B> { val n = attribute(B::n, Codecs.STRING); construct { B(n(), null) } }""",
            "type mismatch",
        ),
        Misuse(
            """xmlContent<B> { val m = element(B::m); construct { B(0, m()) } }""",
            """xmlContent<B> { val m = element(B::m); construct { B(m(), 0) } }""",
            "Int?",
        ),
        Misuse(
            """xmlContent<B> { val n = element(B::n); construct { B(n(), n()) } }""",
            """xmlContent<B> { construct { B(element(B::n)(), null) } }""",
            "implicit receiver",
        ),
        // A look-up that may find nothing, and a `when` that misses a kind of node.
        Misuse("""e["a"]?.length""", """e["a"].length""", "nullable receiver"),
        Misuse(
            "when (e.nodes()[0]) { is Element, is Text, is Comment, is Instruction, is EntityRef -> 1 }",
            "when (e.nodes()[0]) { is Element, is Text, is Comment, is Instruction -> 1 }",
            "EntityRef",
        ),
    )

    @Test
    fun `misuse does not compile`(@TempDir folder: Path) {
        val head = "import dev.brine.xml.*; import dev.brine.xml.kotlin.*; import dev.brine.xml.pickle.Codecs; " +
            "class B(val n: Int, val m: Int?)"
        val uses = misuses.flatMap { listOf(it.right, it.wrong) }.mapIndexed { n, use -> "fun f$n(e: Element) = $use" }
        val errors = compileKotlin((listOf(head) + uses).joinToString("\n"), folder)

        misuses.forEachIndexed { index, misuse ->
            assertNull(errors[2 * index + 2], misuse.right)
            val error = errors[2 * index + 3]
            assertNotNull(error, misuse.wrong)
            assertTrue(error.orEmpty().contains(misuse.reason, ignoreCase = true), "${misuse.wrong}: $error")
        }
        assertEquals(misuses.size, errors.size)
    }
}

package dev.brine.xml.kotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import java.util.concurrent.CompletableFuture
import kotlin.concurrent.thread

class ConcurrentBuildingTest {
    private fun assertNoticed(content: ElementBuilder.() -> Unit) {
        assertMentions(assertThrows<IllegalStateException> { xml("r", content = content) }, "two coroutines")
        assertMentions(assertThrows<IllegalStateException> { xmlTemplate("r", content = content).toXml() }, "at once")
    }

    private suspend fun ElementBuilder.slow(turns: Turns) = "slow" { turns.pause() }

    private fun ElementBuilder.quick(name: String = "quick") = name()

    @Test
    fun `two coroutines that suspend in one block are an error`() {
        assertNoticed { inTurns { repeat(2) { launch { "a" { pause() } } } } }
        assertNoticed { inTurns { repeat(2) { launch { slow(this) } } } }
        assertNoticed { "deep" { inTurns { repeat(2) { launch { "a" { pause() } } } } } }
    }

    @Test
    fun `so is a second one that adds anything while the first is suspended`() {
        val intruders = listOf<suspend ElementBuilder.() -> Unit>(
            { "b"() },
            { +"text" },
            { comment("c") },
            { cdata("c") },
            { value(1) },
            { +xmlElement("e") },
            { quick() },
        )
        for (intruder in intruders) {
            assertNoticed {
                inTurns {
                    launch { slow(this) }
                    launch { intruder() }
                }
            }
        }
    }

    @Test
    fun `so is a block that ends before its coroutine`() = assertNoticed { Turns().run { launch { "a" { pause() } } } }

    @Test
    fun `so are two threads`() = assertNoticed {
        val outer = this
        val failure = CompletableFuture<Throwable?>()
        "a" { thread { failure.complete(runCatching { outer.quick() }.exceptionOrNull()) }.join() }
        failure.get()?.let { throw it }
    }

    @Test
    fun `one coroutine may suspend anywhere, and several may take turns`() {
        val document = xml("r") {
            inTurns {
                launch {
                    "a" {
                        pause()
                        slow(this@inTurns)
                    }
                }
            }
            inTurns {
                repeat(2) {
                    launch {
                        pause()
                        "b"()
                    }
                }
            }
        }
        assertEquals("<r><a><slow/></a><b/><b/></r>", document.toXml())
    }

    @Test
    fun `a local function that holds an outer builder adds to the innermost element`() {
        val document = xml("r") {
            fun item(n: Int) = "i" { text(n) }
            "a" {
                item(1)
                this@xml.text("t")
            }
            inTurns {
                launch {
                    "b" {
                        pause()
                        item(2)
                    }
                }
            }
        }
        assertEquals("<r><a><i>1</i>t</a><b><i>2</i></b></r>", document.toXml())
    }

    @Test
    fun `the builder of an element that has ended is refused`() {
        val failure = assertThrows<IllegalStateException> {
            xml("r") {
                lateinit var inner: ElementBuilder
                "a" { inner = this }
                inner.text("late")
            }
        }
        assertMentions(failure, "after its block")
    }

    @Test
    fun `the calls that older programs have inlined still build`() {
        val element = xmlElement("r") {
            start("a", emptyArray(), null)
            fill { "b" { text(1) } }
            start(dev.brine.xml.Name.of("c"), emptyArray())
            end()
        }
        assertEquals("<r><a><b>1</b></a><c/></r>", element.toXml())
    }
}

package dev.brine.xml.kotlin

import dev.brine.xml.Attribute
import dev.brine.xml.Comment
import dev.brine.xml.Text
import dev.brine.xml.XmlException.Kind.WRITE
import dev.brine.xml.pickle.Codecs
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import java.nio.ByteBuffer
import java.nio.file.Path
import java.util.Locale
import java.util.Optional
import java.util.OptionalDouble
import java.util.OptionalInt
import java.util.OptionalLong
import java.util.concurrent.CompletableFuture
import java.util.stream.Stream

class ValueTextTest {
    @JvmInline value class Tagged<T>(val value: T)

    private val view = parseXml("<e a='1'>t</e>")

    private val debuggingValues = listOf(
        xmlElement("e"), xml("e"), xmlTemplate("e"), Text.of("t"), Comment.of("c"), Attribute.of("a", "1"),
        view, view.root, view.root.contents().single(), view.root.attributes().single(), view.root.toAnnotated(),
        sequenceOf(1), listOf(1).iterator(), Stream.of(1), arrayOf<Any>(1), Iterable { listOf(1).iterator() },
        { 1 }, ::parseInt, String::length, Runnable {}, Any(), Unit, String::class, String::class.java,
        mapOf(1 to 2), mapOf(1 to 2).entries.single(), 1 to 2, Triple(1, 2, 3), Tagged(1), lazy { 1 },
        Result.success(1), xmlResult { 1 }, CompletableFuture<Int>(), ByteBuffer.allocate(1), Codecs.INT,
        listOf(Any()), Optional.of(Any()),
    )

    private fun parseInt(text: String) = text.toInt()

    @Test
    fun `debugging text is never written`() {
        for (value in debuggingValues) {
            assertFails(WRITE, "/r", "no spelling as text") { xml("r", "a" to value) }
            assertFails(WRITE, "/r", "no spelling as text") { xmlTemplate("r") { text(value) }.toXml() }
            assertFails(WRITE, "/r", "no spelling as text") { xmlElement("r").edit { this["a"] = value } }
        }
    }

    class Json : Map<String, Int> by emptyMap() {
        override fun toString() = "{}"
    }

    data object Idle

    @Test
    fun `a toString that means something is used`() {
        val values = listOf(Json(), Idle, Path.of("p"), Locale.UK, Regex("a+"), 1..3, intArrayOf(1, 2))
        assertEquals(
            listOf("{}", "Idle", "p", "en_GB", "a+", "1..3", "1 2"),
            values.map {
                xmlElement("r", "a" to it)["a"]
            },
        )
    }

    @Test
    fun `a primitive optional stands for its value`() = assertEquals(
        """<r i="1" l="2" d="INF"/>""",
        xml(
            "r",
            "i" to OptionalInt.of(1),
            "l" to OptionalLong.of(2),
            "d" to OptionalDouble.of(Double.POSITIVE_INFINITY),
            "none" to OptionalInt.empty(),
        ).toXml(),
    )
}

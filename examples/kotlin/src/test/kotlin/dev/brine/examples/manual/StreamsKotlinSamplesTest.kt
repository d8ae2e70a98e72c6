package dev.brine.examples.manual

import dev.brine.xml.kotlin.xmlPickler
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import java.io.StringWriter
import kotlin.streams.asSequence

/** The Kotlin code of docs/streams.md. */
class StreamsKotlinSamplesTest {
    data class Channel(val title: String)

    data class Item(val minutes: Int)

    @Test
    fun `a stream is converted and a bad record passed`() {
        val input = "<channel><title>Tides</title><item/><item><minutes>12</minutes></item></channel>"
        val output = StringWriter()

        val items = xmlPickler<Item>()
        items.within(xmlPickler<Channel>()).tryReadAll(input).use { results ->
            val good = results.asSequence().filter { it.isSuccess }.map { it.orElseThrow().second }
            items.under("channel").writeAll(good.asIterable(), output)
        }

        assertEquals("<channel><item><minutes>12</minutes></item></channel>", output.toString())
    }
}

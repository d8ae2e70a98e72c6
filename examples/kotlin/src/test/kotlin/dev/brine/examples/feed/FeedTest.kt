package dev.brine.examples.feed

import dev.brine.xml.kotlin.errorOrNull
import dev.brine.xml.kotlin.fromXml
import dev.brine.xml.kotlin.parseXml
import dev.brine.xml.kotlin.root
import dev.brine.xml.kotlin.toXml
import dev.brine.xml.kotlin.xmlResult
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import java.io.ByteArrayOutputStream
import java.io.PrintStream
import java.net.URI
import java.time.Instant

class FeedTest {
    private val time = Instant.parse("2031-03-09T08:00:00Z")
    private val text = buildFeed(
        listOf(Post("a", "A & B", time, listOf("x", "y"), "<short>"), Post("c", "C", time, listOf("y"), null)),
    ).toXml()

    @Test
    fun queries() {
        assertEquals(listOf("A & B"), titlesTagged(parseXml(text).root, "x"))
        assertEquals(listOf("A & B", "C"), titlesTagged(parseXml(text).root, "y"))
    }

    @Test
    fun `what was built binds, and is written back`() {
        val feed = fromXml<Feed>(text)
        val links = listOf(Link(URI("https://example.org/a"), "alternate"))
        val categories = listOf(Category("x"), Category("y"))
        assertEquals(Entry(Id("tag:example.org,2031:a"), "A & B", time, links, categories, "<short>"), feed.entries[0])
        assertEquals(null, feed.entries[1].summary)
        assertEquals(feed, fromXml<Feed>(feed.toXml()))
    }

    @Test
    fun `a bad id is located`() {
        val error = xmlResult { fromXml<Feed>(text.replace("tag:example.org,2031:c<", "c<")) }.errorOrNull()
        assertEquals("/feed/entry[2]/id", error?.path())
    }

    @Test
    fun `the demo runs`() {
        val console = System.out
        val output = ByteArrayOutputStream()
        System.setOut(PrintStream(output, true))
        try {
            main()
        } finally {
            System.setOut(console)
        }
        val lines = output.toString().trim().lines()
        assertEquals(listOf("Herbs: [Dill]", "Newest: Dill at https://example.org/dill"), lines.takeLast(2))
    }
}

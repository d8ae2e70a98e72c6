package dev.brine.xml.kotlin

import dev.brine.xml.Event
import dev.brine.xml.XmlException
import dev.brine.xml.generic.XmlAttribute
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertFalse
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Assumptions.assumeTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.io.TempDir
import java.io.InputStream
import java.nio.file.Path
import kotlin.io.path.isDirectory
import kotlin.io.path.listDirectoryEntries
import kotlin.io.path.readSymbolicLink
import kotlin.io.path.writeText

class SequenceTest {
    data class Row(@XmlAttribute val n: Int)

    private val rows = """<rows><row n="1"/><row n="2"/></rows>"""

    @Test
    fun `every source gives the same records`(@TempDir folder: Path) {
        val sequences = listOf(
            xmlRecords<Row>(rows),
            xmlRecords(rows.toByteArray()),
            xmlRecords(rows.reader()),
            xmlRecords(rows.byteInputStream()),
            xmlRecords(folder.resolve("rows.xml").apply { writeText(rows) }),
        )
        sequences.forEach { assertEquals(listOf(Row(1), Row(2)), it.toList()) }
    }

    @Test
    fun `no record but a near miss is an error`() {
        for (xml in listOf("<rows xmlns='urn:r'><row n='1'/></rows>", "<rows><Row n='1'/></rows>")) {
            val error = assertThrows<XmlException> { xmlRecords<Row>(xml).toList() }
            assertMentions(error, if ("xmlns" in xml) "namespace" else "case")
        }
        assertEquals(0, xmlRecords<Row>("<rows><other/></rows>").count())
    }

    @Test
    fun `what is skipped in and between records can be reported`() {
        val paths = ArrayList<String>()
        val reporting = xmlPickler<Row>().reportingSkipped { paths += it.path() }
        assertEquals(listOf(Row(1)), xmlRecords("<rows><head/><row n='1' m='2'/></rows>", reporting).toList())
        assertEquals(listOf("/rows/head", "/rows/row/@m"), paths)
        assertEquals(Row(1), xmlPickler<Row>().reportingSkipped(::println).read("<row n='1'/>"))
    }

    @Test
    fun `events and elements`() {
        val starts = xmlEvents(rows).filter { it.event() is Event.Start }
        assertEquals(listOf(0L, 6L, 18L), starts.map { it.annotation().offset() }.toList())
        assertEquals(listOf("1", "2"), xmlElements(rows, "row").map { it["n"] }.toList())
    }

    @Test
    fun `an endless stream is read lazily and left open`() {
        var isClosed = false
        val endless = object : InputStream() {
            private val bytes = (
                "<rows>".asSequence() + generateSequence {
                    "<row n='7'/>"
                }.flatMap { it.asSequence() }
                )
                .iterator()

            override fun read() = bytes.next().code

            override fun close() {
                isClosed = true
            }
        }
        assertEquals(21, xmlRecords<Row>(endless).use { all -> all.take(3).sumOf { it.n } })
        assertFalse(isClosed)
    }

    @Test
    fun `a file is closed at the end, at an error and by use`(@TempDir folder: Path) {
        val descriptors = Path.of("/proc/self/fd")
        assumeTrue(descriptors.isDirectory(), "needs a list of the open files")
        val file = folder.toRealPath().resolve("rows.xml").apply { writeText(rows) }
        fun isOpen() = descriptors.listDirectoryEntries().any {
            runCatching { it.readSymbolicLink() }.getOrNull() ==
                file
        }

        xmlRecords<Row>(file).use {
            assertFalse(isOpen())
            assertEquals(Row(1), it.first())
            assertTrue(isOpen())
        }
        assertFalse(isOpen())
        assertEquals(2, xmlElements(file, "row").count())
        assertFalse(isOpen())

        file.writeText("""<rows><row n="1"/><row n="x"/></rows>""")
        val seen = mutableListOf<Row>()
        assertThrows<XmlException> { xmlRecords<Row>(file).toCollection(seen) }
        assertEquals(listOf(Row(1)), seen)
        assertFalse(isOpen())
    }

    @Test
    fun `a second pass or a late read is an error, not an empty sequence`() {
        val once = xmlRecords<Row>(rows)
        assertEquals(2, once.count())
        assertThrows<IllegalStateException> { once.count() }
        val leaked = xmlRecords<Row>(rows).use { it.iterator() }
        assertThrows<IllegalStateException> { leaked.hasNext() }
    }
}

package dev.brine.examples.manual

import dev.brine.xml.kotlin.div
import dev.brine.xml.kotlin.editXml
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.nio.file.Path
import kotlin.io.path.readText
import kotlin.io.path.writeText

/** The Kotlin sample of docs/editing.md. */
class EditingSamplesTest {
    @Test
    fun editingNodes(@TempDir folder: Path) {
        val file = folder.resolve("config.xml")
        file.writeText("<config>\n\t<server weight='3'><port>80</port></server>\n</config>\n")

        editXml(file) {
            val server = root.children().first()
            server["weight"] = 5
            (server / "port")?.setText(8080)
            server.insertAfter { "server"("name" to "c") }
        }

        assertEquals(
            "<config>\n\t<server weight='5'><port>8080</port></server>\n\t<server name='c'/>\n</config>\n",
            file.readText(),
        )
    }
}

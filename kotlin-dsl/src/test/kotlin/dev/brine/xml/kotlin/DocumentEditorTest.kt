package dev.brine.xml.kotlin

import dev.brine.xml.generic.XmlAttribute
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

class DocumentEditorTest {
    @JvmInline
    value class Port(val number: Int)

    data class Server(@XmlAttribute val name: String, val port: Port? = null, val retries: Int = 3)

    data class Farm(val server: List<Server>)

    @Test
    fun eachEditChangesOnlyItsPlace() {
        val edited = parseXml("<r x='1' y = '&#50;'>\n <a/>\n <b>t</b>\n <c/>\n <d/>\n</r>").edit {
            val (a, b, c, d) = root.children()
            root["x"] = null
            root["z"] = 1.5
            a.rename("first")
            a.append { "n"() }
            b.setText(true)
            b.moveBefore(a)
            c.remove()
            d.replaceWith { comment("gone") }
            root.prepend { "m"() }
        }

        assertEquals(
            "<r y = '&#50;' z='1.5'>\n <m/>\n <b>true</b>\n <first>\n  <n/>\n </first>\n <!--gone-->\n</r>",
            edited.toXml(),
        )
    }

    @Test
    fun newContentIsBuiltInTheNamespacesOfItsPlace() {
        val edited = parseXml("<p:r xmlns='d' xmlns:p='u'><a/></p:r>").edit {
            root.children().single().insertBefore {
                "n"("p:x" to 1)
                "p:n"()
                "{}n"()
            }
        }

        assertEquals("<p:r xmlns='d' xmlns:p='u'><n p:x='1'/><p:n/><n xmlns=''/><a/></p:r>", edited.toXml())
    }

    @Test
    fun anUpdateLeavesDefaultsOut() {
        val pickler = xmlPickler<Farm>()
        val original = "<farm><server name='a' u='1'/><server name='b' u='2'><port>01</port></server></farm>"
        val (a, b) = pickler.read(original).server

        assertEquals(
            "<farm><server name='b' u='2'><port>01</port><retries>4</retries></server>" +
                "<server name='a' u='1'><port>2</port></server></farm>",
            pickler.update(original, Farm(listOf(b.copy(retries = 4), a.copy(port = Port(2))))),
        )
    }
}

package dev.brine.xml.kotlin

import dev.brine.xml.generic.Deriver
import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.generic.XmlItems
import dev.brine.xml.generic.XmlName
import dev.brine.xml.generic.XmlText
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

/** An annotation is honoured or refused, never ignored. */
class AnnotationTest {
    data class Login(val user: String, @Transient val token: String = "")

    @Test
    fun `a transient property is not written, and is read where a file has it`() {
        assertEquals("<login><user>u</user></login>", Login("u", "secret").toXml())
        assertEquals(Login("u"), reread(Login("u", "secret")))
        assertEquals(Login("u", "old"), fromXml<Login>("<login><user>u</user><token>old</token></login>"))

        val layout = Deriver.constructorLayout()
        assertEquals(Login("u"), fromXml<Login>(Login("u", "secret").toXml(deriver = layout), layout))
    }

    /** Has the form of kotlinx.serialization's annotation. */
    object Serialization {
        @Target(AnnotationTarget.PROPERTY)
        annotation class Transient
    }

    data class Session(
        @Transient @XmlAttribute val key: String? = "none",
        @Serialization.Transient val cache: List<Int> = listOf(1),
        @Transient val note: String?,
        @Transient val onClose: Runnable? = null,
        val id: Int,
    )

    class Counting(val id: Int, @Transient val note: String?) {
        @Serialization.Transient var visits = 0
    }

    @Test
    fun `every kind of transient property`() {
        val session = Session("k", listOf(2), "n", {}, 1)
        assertEquals("<session><id>1</id></session>", session.toXml())
        assertEquals(Session(note = null, id = 1), reread(session))
        assertEquals(
            Session("k", listOf(2), "n", null, 1),
            fromXml<Session>("<session key='k'><cache>2</cache><note>n</note><id>1</id></session>"),
        )
        assertEquals(listOf(1, null), reread(Counting(1, "n")).let { listOf(it.id, it.note) })
    }

    @JvmInline value class Id(@XmlAttribute val n: Int)

    @JvmInline value class Tags(@XmlItems("tag") val all: List<String>)

    @JvmInline value class Words(@XmlText val all: List<String>)

    @JvmInline value class Secret(@Serialization.Transient val text: String)

    @JvmInline value class Code(@XmlText val text: String)

    @Test
    fun `inside a value class`() {
        assertRefused("@XmlAttribute has no effect inside the value class Id") { xmlPickler<List<Id>>() }
        assertRefused("@XmlItems has no effect") { xmlPickler<Tags>() }
        assertRefused("@XmlText has no effect") { xmlPickler<Words>() }
        assertRefused("@Transient has no effect") { xmlPickler<Secret>() }
        assertBinds("<code>c</code>", Code("c"))
    }

    sealed class Entity(@XmlAttribute open val id: Int)

    class Passing(id: Int) : Entity(id)

    data class Overriding(override val id: Int) : Entity(id)

    data object Nobody : Entity(0)

    abstract class Between(id: Int) : Entity(id)

    class Below(id: Int) : Between(id)

    data class Repeating(@XmlAttribute override val id: Int) : Entity(id)

    @Test
    fun `on a parent's parameter`() {
        val reason = "@XmlAttribute on id in a constructor of Entity has no effect"
        assertRefused(reason) { xmlPickler<Passing>() }
        assertRefused(reason) { xmlPickler<Overriding>() }
        assertRefused(reason) { xmlPickler<Nobody>() }
        assertRefused(reason) { xmlPickler<Below>() }
        assertBinds("""<repeating id="1"/>""", Repeating(1))
    }

    class Secondary(val n: Int) {
        constructor(@XmlName("digits") text: String) : this(text.toInt())
    }

    class Setter(@setparam:XmlAttribute var n: Int)

    @Test
    fun `on a secondary constructor or a setter`() {
        assertRefused("@XmlName on text in a constructor of Secondary") { xmlPickler<Secondary>() }
        assertRefused("@XmlAttribute on n in a setter") { xmlPickler<Setter>() }
    }
}

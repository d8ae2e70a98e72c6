package dev.brine.xml.kotlin

import dev.brine.xml.XmlException.Kind.BINDING
import dev.brine.xml.generic.Deriver
import dev.brine.xml.generic.NameStyle
import dev.brine.xml.generic.Xml
import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.generic.XmlInline
import dev.brine.xml.generic.XmlItems
import dev.brine.xml.generic.XmlName
import dev.brine.xml.generic.XmlRest
import dev.brine.xml.generic.XmlText
import dev.brine.xml.pickle.Codec
import dev.brine.xml.pickle.Codecs
import dev.brine.xml.pickle.Rest
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertSame
import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.io.ByteArrayOutputStream
import java.io.StringWriter
import java.nio.file.Path
import kotlin.reflect.KType
import kotlin.reflect.typeOf

class DerivationTest {
    data class Jar(@XmlAttribute val size: Int = 1)

    sealed interface State {
        object Idle : State

        data class Busy(@XmlAttribute val task: String) : State

        sealed class Stopped(val isFinal: Boolean) : State {
            data object Done : Stopped(true)

            data class Failed(@XmlText val reason: String) : Stopped(false)
        }

        companion object Unknown : State
    }

    @Test
    fun `an object reads as the same instance`() {
        assertEquals("<idle/>", State.Idle.toXml())
        assertSame(State.Idle, fromXml<State>("<idle/>"))
        assertSame(State.Stopped.Done, fromXml<State>("<done/>"))
        assertSame(State.Unknown, fromXml<State>("<unknown/>"))
    }

    @Test
    fun `nested sealed types are one choice`() {
        assertBinds<State>("<failed>why</failed>", State.Stopped.Failed("why"))
        assertFails(BINDING, "/lost", "busy", "done", "failed", "idle") { fromXml<State>("<lost/>") }
    }

    enum class Level {
        LOW,
        HIGH {
            override fun toString() = "high!"
        },
    }

    @XmlName("{urn:r}route")
    data class Trip(
        @XmlAttribute val level: Level,
        @XmlName("called") val name: String,
        @XmlItems("stop") val stops: List<String>,
        @XmlInline val jar: Jar,
        @XmlRest val rest: Rest,
    )

    @Test
    fun `annotations need no use-site target`() = assertBinds(
        """<route xmlns="urn:r" level="HIGH" size="2"><called>A</called><stops><stop>B</stop></stops><x/></route>""",
        Trip(Level.HIGH, "A", listOf("B"), Jar(2), Rest.of(emptyList(), listOf(xmlElement("{urn:r}x")))),
    )

    data class Tree<T>(val value: T, val child: List<Tree<T>> = emptyList())

    @Test
    fun `type arguments keep their nullability`() {
        assertBinds("<tree><value>1</value><child><value>2</value></child></tree>", Tree(1, listOf(Tree(2))))
        assertBinds("<tree/>", Tree<Int?>(null))
        assertRoundTrips(Tree(listOf("a", null, "")))
        assertRoundTrips(Tree(mapOf("k" to null, "l" to listOf(1))))
        assertFails(BINDING, "/tree", "value") { fromXml<Tree<Int>>("<tree/>") }
    }

    @Test
    fun `collections and plain values can be the root`() {
        assertRoundTrips(listOf(Jar(1), Jar(2)))
        assertRoundTrips(mapOf("a" to Jar(1), "b" to null))
        assertRoundTrips(mutableListOf(1u))
        assertRoundTrips(Level.HIGH)
        assertRoundTrips("text")
    }

    sealed interface Reply<out T> {
        data class Ok<T>(val value: T) : Reply<T>

        data class Page<T>(val item: List<T>) : Reply<List<T>>

        data class Total(val n: Int) : Reply<Int>

        data object Denied : Reply<Nothing>
    }

    @Test
    fun `a generic sealed type has the cases that fit its argument`() {
        assertBinds<Reply<String>>("<ok><value>a</value></ok>", Reply.Ok("a"))
        assertBinds<Reply<String>>("<denied/>", Reply.Denied)
        assertBinds<Reply<Int>>("<total><n>1</n></total>", Reply.Total(1))
        assertBinds<Reply<List<Long>>>("<page><item>1</item></page>", Reply.Page(listOf(1L)))
        assertFails(BINDING, "/total") { fromXml<Reply<String>>("<total><n>1</n></total>") }
    }

    private data class Shelf(val crate: Crate<Jar?>)

    @JvmRecord
    data class Both(@XmlAttribute val n: Int = 4, val note: String?)

    @Test
    fun `records and data classes hold each other`() {
        assertBinds("""<shelf><crate id="c"><jar size="2"/></crate></shelf>""", Shelf(Crate("c", listOf(Jar(2)), null)))
        assertEquals(Both(4, null), fromXml<Both>("<both/>"))
        assertEquals(Jar(1), Xml.fromXml("<jar/>", Jar::class.java))
    }

    private data class Hidden(private val secret: String, @JvmField val open: Int, internal var isSet: Boolean)

    @Test
    fun `visibility is no obstacle on the class path`() {
        assertBinds("<hidden><secret>s</secret><open>1</open><isSet>true</isSet></hidden>", Hidden("s", 1, true))

        data class Local(val n: Int = 2)
        assertEquals(Local(), fromXml<Local>("<local/>"))
    }

    class Plain(val n: Int, vararg val tag: String) {
        val twice get() = 2 * n
        val thrice by lazy { 3 * n }

        @Transient var visits = 0
    }

    @Test
    fun `a plain class with no other state`() {
        val back = fromXml<Plain>(Plain(2, "a").toXml())
        assertEquals(listOf(4, 6, "a", 0), listOf(back.twice, back.thrice, back.tag.single(), back.visits))
    }

    data class Colour(val rgb: Int) {
        companion object {
            val XML_CODEC: Codec<Colour> = Codecs.STRING.map({ Colour(it.toInt(16)) }, { it.rgb.toString(16) })
        }
    }

    data class Point(val x: Int) {
        companion object {
            val XML_PICKLER = xmlPickler<Point>("at") {
                val x = attribute(Point::x)
                construct { Point(x()) }
            }
        }
    }

    @Test
    fun `a companion's pickler applies`() = assertBinds("""<at x="1"/>""", Point(1))

    data class WallPaint(@XmlAttribute val topColour: Colour)

    @Test
    fun `a deriver's options and a companion's codec apply`() {
        val kebab = Deriver.standard().withTypeNames(NameStyle.KEBAB).withComponentNames(NameStyle.KEBAB)
        val xml = """<wall-paint top-colour="ff"/>"""
        assertEquals(xml, WallPaint(Colour(255)).toXml(deriver = kebab))
        assertEquals(WallPaint(Colour(255)), fromXml<WallPaint>(xml, kebab))
    }

    @Test
    fun `every source and target`(@TempDir folder: Path) {
        val jar = Jar(5)
        val file = folder.resolve("jar.xml").also { jar.writeXml(it) }
        val bytes = ByteArrayOutputStream().also { jar.writeXml(it) }.toByteArray()
        val text = StringWriter().also { jar.writeXml(it) }.toString()
        val view = parseXml(text.reader())
        val read = listOf<Jar>(
            fromXml(file),
            fromXml(bytes.inputStream()),
            fromXml(text.reader()),
            fromXml(view),
            fromXml(view.root),
            fromXml(view.toDocument()),
        )
        assertEquals(List(6) { jar }, read)
    }

    class Forgetful(n: Int) {
        val size = n
    }

    class Stateful(val n: Int) {
        var note = ""
    }

    open class Base(val n: Int)

    inner class Inner(val n: Int)

    data class Deep(val items: List<Tree<Base>>)

    @Test
    fun `what would lose data is refused when derived`() {
        assertRefused("parameter n", "not a property") { xmlPickler<Forgetful>() }
        assertRefused("note", "would be lost") { xmlPickler<Stateful>() }
        assertRefused("inner class") { xmlPickler<Inner>() }
        assertRefused("Deep", "items", "value", "Base is open") { xmlPickler<Deep>() }
        assertRefused("value") { xmlPickler<Tree<*>>() }

        val captured = System.nanoTime()

        data class Capturing(val n: Int) {
            fun sum() = n + captured
        }
        assertRefused("variables of the function") { xmlPickler<Capturing>() }
    }

    class Spy(val n: Int = 0, val count: UInt = 0u) {
        @Transient val callers = Throwable().stackTrace.map {
            it.className
        }.takeWhile { !it.endsWith("DerivationTest") }
    }

    @Test
    fun `reflection runs once, not for each value`() {
        val callers = fromXml<Spy>("<spy/>").callers
        assertTrue(callers.any { it.startsWith("dev.brine.xml.pickle") })
        assertEquals(emptyList<String>(), callers.filter { ".reflect." in it })

        var reflections = 0
        val tokens = List(3) {
            object : TypeSite<Jar>() {
                override fun type(): KType = typeOf<Jar>().also { reflections++ }
            }.token()
        }
        assertEquals(1, reflections)
        assertEquals(typeToken<Jar>(), tokens.last())
        assertSame(xmlPickler<Tree<Int>>(), xmlPickler<Tree<Int>>())
    }
}

package dev.brine.xml.kotlin

import dev.brine.xml.Comment
import dev.brine.xml.Name
import dev.brine.xml.generic.Deriver
import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.pickle.Codecs
import dev.brine.xml.pickle.Picklers
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import kotlin.properties.Delegates

/** Provokes each message that gives advice, and follows the advice. */
class AdviceTest {
    private fun assertAdvises(advice: String, mistake: () -> Any?) =
        assertMentions(assertThrows<RuntimeException> { mistake() }, advice)

    open class Open(val n: Int)

    class Final(val n: Int)

    sealed class Sealed(val n: Int)

    class Case(n: Int) : Sealed(n)

    @Test
    fun `an open class`() {
        assertAdvises("make it final or sealed") { xmlPickler<Open>() }
        assertEquals(1, reread(Final(1)).n)
        assertEquals(1, reread<Sealed>(Case(1)).n)
    }

    class Outside(val n: Int, val captured: Long)

    @Test
    fun `a local class that captures`() {
        val captured = System.nanoTime()

        class Inside(val n: Int) {
            fun sum() = n + captured
        }
        assertAdvises("move it out of there") { xmlPickler<Inside>() }
        assertEquals(captured, reread(Outside(1, captured)).captured)
    }

    abstract class Tagged {
        val tags = mutableListOf<String>()
    }

    class Losing(val n: Int) : Tagged()

    abstract class TakesTags(val tags: MutableList<String>)

    class Moved(tags: MutableList<String>) : TakesTags(tags)

    abstract class MarksTags {
        @Transient val tags = mutableListOf<String>()
    }

    class Marked(val n: Int) : MarksTags()

    @Test
    fun `state outside the constructor`() {
        assertAdvises("move it into the constructor or mark it @Transient") { xmlPickler<Losing>() }
        assertEquals(listOf("a"), reread(Moved(mutableListOf()).apply { tags += "a" }).tags)
        assertEquals(1, reread(Marked(1)).n)
    }

    class Observed(val n: Int) {
        var note by Delegates.notNull<String>()
    }

    class MovedDelegate(val n: Int, var note: String)

    class MarkedDelegate(val n: Int) {
        @delegate:Transient
        var note by Delegates.notNull<String>()
    }

    @Test
    fun `delegated state`() {
        assertAdvises("move it into the constructor or mark it @delegate:Transient") { xmlPickler<Observed>() }
        assertEquals("a", reread(MovedDelegate(1, "a")).note)
        assertEquals(1, reread(MarkedDelegate(1)).n)
    }

    class Bag : ArrayList<Int>()

    @Test
    fun `state in a Java class`() {
        assertAdvises("register a pickler for Bag") { xmlPickler<Bag>() }
        val items = Picklers.element("n", Codecs.INT).list().map({ it.toCollection(Bag()) }, { it })
        val deriver = Deriver.standard().withPickler(Bag::class.java, items)
        assertEquals(listOf(1), fromXml<Bag>(Bag().apply { add(1) }.toXml(deriver = deriver), deriver))
    }

    class Cents(amount: Int) {
        val amount = amount * 100
    }

    class Converted(amount: Int) {
        val amount = Math.multiplyExact(amount, 100)
    }

    class Declared(val amount: Int)

    private fun ofDollars(dollars: Int) = Declared(dollars * 100)

    @Test
    fun `a property that is not its parameter`() {
        assertAdvises("declare it in the constructor, and compute it in a factory function") { xmlPickler<Cents>() }
        assertAdvises("declare it in the constructor") { Converted(5).toXml() }
        assertEquals(500, reread(ofDollars(5)).amount)
    }

    data class NoDefault(@Transient val token: String)

    data class WithDefault(@Transient val token: String = "")

    @Test
    fun `a transient property with no default`() {
        assertAdvises("give it a default") { xmlPickler<NoDefault>() }
        assertEquals(WithDefault(), reread(WithDefault("secret")))
    }

    @JvmInline value class AnnotatedId(@XmlAttribute val n: Int)

    @JvmInline value class Id(val n: Int)

    data class Holder(@XmlAttribute val id: Id)

    abstract class AnnotatedParent(@XmlAttribute val n: Int)

    class Silent(n: Int) : AnnotatedParent(n)

    class Repeating(@XmlAttribute n: Int) : AnnotatedParent(n)

    @Test
    fun `an annotation with no effect`() {
        assertAdvises("put it on the property that holds the value class") { xmlPickler<AnnotatedId>() }
        assertBinds("""<holder id="1"/>""", Holder(Id(1)))

        assertAdvises("put it on a parameter of the primary constructor of Silent, or remove it") {
            xmlPickler<Silent>()
        }
        assertEquals("""<repeating n="1"/>""", Repeating(1).toXml())
        assertEquals("<case><n>1</n></case>", Case(1).toXml())
    }

    @Test
    fun `a prefix that is not declared`() {
        val advice = "add \"xmlns:prefix\" to uri to this element or an ancestor"
        val kind = Name.of("{urn:m}kind")
        assertAdvises(advice) { xml("m:r") }
        assertAdvises(advice) { xml("r", "a" to kind) }
        assertEquals(
            """<m:r xmlns:m="urn:m"><k a="m:kind"/></m:r>""",
            xml("m:r", "xmlns:m" to "urn:m") { "k"("a" to kind) }.toXml(),
        )
    }

    @Test
    fun `a prefix that is not declared, in an editor`() {
        assertAdvises("add \"xmlns:prefix\" to uri") { xmlElement("r").edit { this["m:a"] = 1 } }
        val edited = xmlElement("r").edit {
            this["xmlns:m"] = "urn:m"
            this["m:a"] = 1
        }
        assertEquals("""<r xmlns:m="urn:m" m:a="1"/>""", edited.toXml())
    }

    @Test
    fun `a value with only debugging text`() {
        val element = xmlElement("b") { +"t" }
        val view = parseXml("<b>t</b>").root
        assertAdvises("add a node with +, or pass its text") { xml("r") { text(element) } }
        assertAdvises("add its toNode() with +, or pass its text") { xml("r") { text(view) } }
        val followed = xml("r") {
            +element
            text(element.text)
            +view.toNode()
            text(view.text)
        }
        assertEquals("<r><b>t</b>t<b>t</b>t</r>", followed.toXml())

        val numbers = sequenceOf(1, 2)
        assertAdvises("pass it as a list") { xml("r", "a" to numbers) }
        assertEquals("1 2", xmlElement("r", "a" to numbers.toList())["a"])

        val lambda = { "t" }
        assertAdvises("pass the text that you want") { xml("r", "a" to lambda) }
        assertEquals("t", xmlElement("r", "a" to lambda())["a"])
    }

    @Test
    fun `two coroutines in one block`() {
        assertAdvises("let each make an xmlElement, and add those with +") {
            xml("r") { inTurns { repeat(2) { launch { "a" { pause() } } } } }
        }
        val followed = xml("r") { inTurns { repeat(2) { launch { +xmlElement("a") { pause() } } } } }
        assertEquals("<r><a/><a/></r>", followed.toXml())
    }

    @Test
    fun `a node that is no element`() {
        val comment = Comment.of("c")
        assertAdvises("put it inside one") { comment.toXmlElement() }
        assertEquals("<r><!--c--></r>", xmlElement("r") { +comment }.toXmlElement().toXml())
    }
}

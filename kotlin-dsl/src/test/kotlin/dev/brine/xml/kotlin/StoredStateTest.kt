package dev.brine.xml.kotlin

import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertSame
import org.junit.jupiter.api.Test
import java.time.Instant
import java.util.UUID
import java.util.concurrent.atomic.AtomicInteger
import java.util.logging.Logger
import kotlin.properties.Delegates

/** What an object stores outside its constructor's properties is either restored by that constructor or refused. */
class StoredStateTest {
    sealed class Ev {
        val tags = mutableListOf<String>()
    }

    class Opened(val who: String) : Ev()

    data class Closed(val who: String) : Ev()

    abstract class Middle : Ev()

    class Grandchild(val n: Int) : Middle()

    abstract class Secretive {
        private var visits = 0

        fun visit() = ++visits
    }

    class Visited(val n: Int) : Secretive()

    class Meta {
        var note = ""
    }

    abstract class Holding<T>(val held: T)

    abstract class WithMeta {
        val meta = Meta()
    }

    class Described(val n: Int) : WithMeta()

    abstract class WithCounter {
        val hits = AtomicInteger()
    }

    class Hit(val n: Int) : WithCounter()

    class Bag(val n: Int) : HashSet<String>()

    class Boxed(val n: Int) : Holding<MutableList<Int>>(mutableListOf())

    @Test
    fun `inherited state that can change is refused at any level`() {
        assertRefused("tags of Opened, inherited from Ev, would be lost") { xmlPickler<Opened>() }
        assertRefused("tags of Closed", "would be lost") { xmlPickler<Closed>() }
        assertRefused("tags of Grandchild", "would be lost") { xmlPickler<Grandchild>() }
        assertRefused("visits", "would be lost") { xmlPickler<Visited>() }
        assertRefused("meta", "would be lost") { xmlPickler<Described>() }
        assertRefused("hits", "would be lost") { xmlPickler<Hit>() }
        assertRefused("HashSet", "would be lost") { xmlPickler<Bag>() }
        assertMentions(
            xmlResult { Boxed(1).apply { held += 2 }.toXml() }.errorOrNull()!!,
            "held of Boxed would read back as another value",
        )
    }

    abstract class Stamped(val at: Instant = Instant.now())

    class Ping(val n: Int) : Stamped()

    class Identified(val n: Int) : Holding<String>(UUID.randomUUID().toString())

    class Numbered(val n: Int) : Holding<Int>(nextNumber()) {
        val label by lazy { "$n of $held" }
    }

    class Tick : Holding<Int>(nextNumber())

    @Test
    fun `an inherited value that differs for each object is refused`() {
        assertRefused("at of Ping", "would be lost") { xmlPickler<Ping>() }
        assertRefused("held of Identified", "would be lost") { xmlPickler<Identified>() }
        assertMentions(xmlResult { Numbered(1).toXml() }.errorOrNull()!!, "held of Numbered")
        assertMentions(xmlResult { reread(Tick()) }.errorOrNull()!!, "held of Tick")
    }

    class Late(val n: Int) {
        lateinit var note: String
    }

    class Observed(val n: Int) {
        var note by Delegates.observable("") { _, _, _ -> }
    }

    class LazyList(val n: Int) {
        val notes by lazy { mutableListOf<String>() }
    }

    class LazyId(val n: Int) {
        val id: UUID by lazy { UUID.randomUUID() }
    }

    class Forwarding(val n: Int) : MutableList<String> by mutableListOf()

    abstract class LateParent {
        private lateinit var note: String
    }

    class LateChild(val n: Int) : LateParent()

    @Test
    fun `lateinit and delegated state is refused`() {
        assertRefused("note of Late", "would be lost") { xmlPickler<Late>() }
        assertRefused("note of LateChild", "would be lost") { xmlPickler<LateChild>() }
        assertRefused("note of Observed", "would be lost") { xmlPickler<Observed>() }
        assertRefused("notes of LazyList", "would be lost") { xmlPickler<LazyList>() }
        assertRefused("id of LazyId", "would be lost") { xmlPickler<LazyId>() }
        assertRefused("of Forwarding", "would be lost") { xmlPickler<Forwarding>() }
    }

    sealed class Figure(val kind: String, val area: Double, open var id: Int = 0) {
        val log: Logger = Logger.getLogger("figures")
        val title by lazy { kind.uppercase() }

        @Transient var isDrawn = false
    }

    class Square(val side: Double, override var id: Int) : Figure("square", side * side, id)

    class Tile(kind: String, override var id: Int) : Figure(kind, if (kind == "big") 4.0 else 1.0)

    class Labelled(val labels: MutableList<String>) : Holding<MutableList<String>>(labels)

    class Missing(val id: Int) : RuntimeException("no $id")

    class Forwarded(val all: MutableList<String>) : MutableList<String> by all

    class Settings(val map: Map<String, String>) {
        val host by map
        val bytes by lazy { host.toByteArray() }
    }

    @Test
    fun `what the constructor restores is kept`() {
        val square = reread(Square(3.0, 1).apply { id = 7 })
        assertEquals(listOf("SQUARE", 9.0, 7), listOf(square.title, square.area, square.id))
        assertEquals(4.0, reread(Tile("big", 1)).area)
        reread(Labelled(mutableListOf("a"))).let { assertSame(it.labels, it.held) }
        assertEquals("no 4", reread(Missing(4)).message)
        assertEquals(listOf("a"), reread(Forwarded(mutableListOf("a"))).toList())
        assertEquals("h", reread(Settings(mapOf("host" to "h"))).bytes.decodeToString())
    }

    data class Cached(val n: Int) {
        var note = ""
    }

    @Test
    fun `the body of a data class is not written`() = assertBinds("<cached><n>1</n></cached>", Cached(1))
}

private var lastNumber = 0

private fun nextNumber() = ++lastNumber

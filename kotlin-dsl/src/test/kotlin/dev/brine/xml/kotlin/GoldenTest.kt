package dev.brine.xml.kotlin

import dev.brine.xml.generic.Deriver
import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.render.XmlRenderer
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import kotlin.time.Duration
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.ExperimentalTime
import kotlin.time.Instant
import kotlin.uuid.ExperimentalUuidApi
import kotlin.uuid.Uuid

/** Users have files like these. Every release must read them, so add new ones and never change the old. */
@OptIn(ExperimentalTime::class, ExperimentalUuidApi::class)
class GoldenTest {
    @JvmInline value class Sku(val code: String)

    enum class Size { SMALL, LARGE }

    sealed interface Status<out T> {
        data object Waiting : Status<Nothing>

        data class Sent<T>(val by: T) : Status<T>

        @JvmInline value class Lost(val days: Int) : Status<Nothing>
    }

    data class Defaults(
        val kept: Int = 3,
        val nullByDefault: String? = null,
        val nullByChoice: String? = "std",
        val emptyByDefault: List<Int> = emptyList(),
        val emptyByChoice: List<Int> = listOf(1),
        val emptyMapByChoice: Map<Int, Int> = mapOf(1 to 1),
    )

    data class Order(
        @XmlAttribute val id: ULong,
        val sku: Sku,
        val size: Size,
        val unsigned: Triple<UByte, UShort, UInt>,
        val pair: Pair<Int, String?>,
        val unit: Unit,
        val took: Duration,
        val at: Instant,
        val key: Uuid,
        val status: Status<Sku>,
        val history: List<Status<Sku>>,
        val stock: MutableMap<Sku, UInt>,
        val notes: List<String?>,
        val defaults: Defaults,
    )

    private val order = Order(
        ULong.MAX_VALUE,
        Sku("A-1"),
        Size.LARGE,
        Triple(UByte.MAX_VALUE, UShort.MAX_VALUE, UInt.MAX_VALUE),
        1 to null,
        Unit,
        90_500.milliseconds,
        Instant.parse("2031-03-09T08:00:00Z"),
        Uuid.fromLongs(1, 2),
        Status.Sent(Sku("van")),
        listOf(Status.Waiting, Status.Lost(2)),
        mutableMapOf(Sku("3rd floor") to 7u),
        listOf("é", null, ""),
        Defaults(nullByChoice = null, emptyByChoice = emptyList(), emptyMapByChoice = emptyMap()),
    )

    private fun assertPinned(file: String, deriver: Deriver) {
        val golden = checkNotNull(javaClass.getResource("/golden/$file")).readText()
        assertEquals(golden.trim(), order.toXml(XmlRenderer.pretty(), deriver).trim())
        assertEquals(order, fromXml<Order>(golden, deriver))
    }

    @Test
    fun `standard layout`() = assertPinned("standard.xml", Deriver.standard())

    @Test
    fun `constructor layout`() = assertPinned("constructor.xml", Deriver.constructorLayout())
}

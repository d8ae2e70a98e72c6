package dev.brine.xml.kotlin

import dev.brine.xml.generic.Deriver
import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.render.XmlRenderer
import net.jqwik.api.Arbitraries
import net.jqwik.api.Arbitrary
import net.jqwik.api.Combinators
import net.jqwik.api.ForAll
import net.jqwik.api.Property
import net.jqwik.api.Provide
import org.junit.jupiter.api.Assertions.assertEquals
import kotlin.jvm.optionals.getOrNull
import kotlin.time.Duration
import kotlin.time.Duration.Companion.nanoseconds

class RoundTripProperties {
    @JvmInline value class Label(val text: String?)

    sealed interface Step {
        data object Rest : Step

        data class Wait(@XmlAttribute val time: Duration = Duration.ZERO) : Step

        data class Repeat(val times: UInt = 2u, val steps: List<Step> = listOf(Rest)) : Step
    }

    data class Plan<T>(
        @XmlAttribute val id: ULong,
        @XmlAttribute val owner: String? = null,
        val title: String? = "untitled",
        val label: Label = Label("none"),
        val tags: List<String> = listOf("new"),
        val notes: List<String?>? = emptyList(),
        val extras: Map<String, T> = emptyMap(),
        val step: Step? = Step.Rest,
    )

    private fun texts(): Arbitrary<String> =
        Arbitraries.of("a", " ", "\t", "\n", "\r", "<", "&", "\"", "]]>", "é", "🦉").list().ofMaxSize(4)
            .map { it.joinToString("") }

    private fun maybeTexts(): Arbitrary<String?> = texts().injectNull(0.3)

    private fun steps(depth: Int): Arbitrary<Step> {
        val waits = Arbitraries.longs().map<Step> { Step.Wait(it.nanoseconds) }
        val leaves = Arbitraries.oneOf(Arbitraries.just<Step>(Step.Rest), waits)
        if (depth == 0) return leaves
        val repeats = Combinators.combine(Arbitraries.integers(), steps(depth - 1).list().ofMaxSize(3))
            .`as`<Step> { times, steps -> Step.Repeat(times.toUInt(), steps) }
        return Arbitraries.oneOf(leaves, repeats)
    }

    @Provide
    fun plans(): Arbitrary<Plan<Pair<Int, String?>?>> {
        val pairs = Combinators.combine(Arbitraries.integers(), maybeTexts()).`as` { n, text -> n to text }
        return Combinators.combine(
            Arbitraries.longs(),
            maybeTexts(),
            maybeTexts(),
            maybeTexts(),
            texts().list().ofMaxSize(2),
            maybeTexts().list().ofMaxSize(2).injectNull(0.3),
            Arbitraries.maps(texts(), pairs.optional(0.7)).ofMaxSize(2),
            steps(2).injectNull(0.3),
        ).`as` { id, owner, title, label, tags, notes, extras, step ->
            Plan(id.toULong(), owner, title, Label(label), tags, notes, extras.mapValues { it.value.getOrNull() }, step)
        }
    }

    @Property(seed = "5", tries = 300)
    fun dataClassesRoundTrip(@ForAll("plans") plan: Plan<Pair<Int, String?>?>) {
        assertRoundTrips(plan)
        val layout = Deriver.constructorLayout()
        assertEquals(plan, fromXml<Plan<Pair<Int, String?>?>>(plan.toXml(deriver = layout), layout))
    }

    /** One call of a builder, with the calls inside it. */
    class Call(private val description: String, val run: ElementBuilder.() -> Unit) {
        override fun toString() = description
    }

    private fun calls(depth: Int): Arbitrary<Call> {
        val leaves = Arbitraries.oneOf(
            texts().map { Call("text($it)") { +it } },
            texts().map { Call("cdata($it)") { cdata(it) } },
            Arbitraries.just(Call("comment") { comment("c") }),
            Arbitraries.just(Call("instruction") { instruction("i") }),
            steps(1).map { Call("value($it)") { value(it) } },
        )
        if (depth == 0) return leaves
        val elements = Combinators.combine(
            Arbitraries.of("a", "{urn:b}b", "p:c", "{}d"),
            Arbitraries.of("urn:x", "urn:y").injectNull(0.6),
            Arbitraries.of("k", "p:k", "{urn:x}k"),
            maybeTexts(),
            calls(depth - 1).list().ofMaxSize(4),
        ).`as` { name, namespace, key, value, inside ->
            Call("$name($key=$value, $namespace) $inside") {
                name(key to value, namespace = namespace) { inside.forEach { it.run(this) } }
            }
        }
        return Arbitraries.oneOf(leaves, elements, elements)
    }

    @Provide
    fun blocks(): Arbitrary<List<Call>> = calls(3).list().ofMaxSize(5)

    @Property(seed = "5", tries = 300)
    fun anyOrderOfCallsGivesTheSameTreeAndStream(@ForAll("blocks") calls: List<Call>) {
        val template = xmlTemplate("r", "xmlns:p" to "urn:p") { calls.forEach { it.run(this) } }
        val tree = template.toDocument()
        assertEquals(tree, parseXml(template.toXmlBytes()).toDocument())
        assertEquals(tree, parseXml(tree.toXmlBytes(XmlRenderer.compact())).toDocument())
    }
}

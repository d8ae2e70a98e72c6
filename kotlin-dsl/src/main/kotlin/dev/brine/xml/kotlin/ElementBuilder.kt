package dev.brine.xml.kotlin

import dev.brine.xml.Comment
import dev.brine.xml.Element
import dev.brine.xml.EntityRef
import dev.brine.xml.Event
import dev.brine.xml.Instruction
import dev.brine.xml.Name
import dev.brine.xml.Node
import dev.brine.xml.Text
import dev.brine.xml.kotlin.markup.BlockSite
import dev.brine.xml.kotlin.markup.NameScope
import dev.brine.xml.kotlin.markup.NestedBlocks
import dev.brine.xml.kotlin.markup.spell
import dev.brine.xml.pickle.Codec
import dev.brine.xml.pickle.Pickler
import java.lang.invoke.MethodHandles

/**
 * Adds content to an element, for a tree ([xml], [xmlElement]) or for a stream ([xmlTemplate]).
 *
 * Attributes are arguments of the call that opens their element, so none can come too late. All text is escaped.
 *
 * A name is `local`, which inherits its parent's namespace, `{uri}local`, or `prefix:local` with a prefix declared by
 * `"xmlns:prefix" to uri`. A plain attribute name has no namespace.
 *
 * An attribute whose value is null or an empty `Optional` is left out. Other values are spelled as derivation spells
 * their class (`INF`, `08:00:00`), a collection as a space-separated list, and anything else by its `toString()`. A
 * value whose `toString()` is debugging text, such as a node, a map, a `Sequence` or a lambda, is an error.
 *
 * A block may suspend, but only one coroutine or thread may build in it at a time.
 */
@XmlDsl
public class ElementBuilder internal constructor(private val elements: NestedBlocks) {
    init {
        if (elements.outermostBuilder == null) elements.outermostBuilder = this
    }

    /**
     * Adds an element of this name.
     *
     * @param namespace the namespace of the element and of the plain names inside it; for a name with a prefix, the
     *   namespace that the prefix stands for
     */
    public inline operator fun String.invoke(
        vararg attributes: Pair<String, Any?>,
        namespace: String? = null,
        content: ElementBuilder.() -> Unit = {},
    ): Unit = open(this, attributes, namespace, MethodHandles.lookup().lookupClass()).fill(content)

    /** Adds an element with exactly this name. Unless it has a prefix, plain names inside inherit its namespace. */
    public inline operator fun Name.invoke(
        vararg attributes: Pair<String, Any?>,
        content: ElementBuilder.() -> Unit = {},
    ): Unit = open(this, attributes, MethodHandles.lookup().lookupClass()).fill(content)

    /** Adds this text. */
    public operator fun String.unaryPlus(): Unit = text(this)

    /** Adds this node as it is: an element keeps its own namespace. */
    public operator fun Node.unaryPlus(): Unit = when (this) {
        is Element -> elements.add(this@ElementBuilder) { it.element(this) }
        is Text -> if (isCdata) cdata(value()) else text(value())
        is Comment -> add(this)
        is Instruction -> add(this)
        is EntityRef -> add(this)
    }

    /** Adds [value] as text, spelled as an attribute's value would be. Null adds nothing. */
    public fun text(value: Any?) {
        val text = elements.scope.spell(value)
        if (!text.isNullOrEmpty()) add(Text.of(text))
    }

    /** Adds [value] as text, spelled by [codec]. */
    public fun <T : Any> text(value: T, codec: Codec<T>): Unit = text(elements.scope.spell(value, codec))

    /** Adds a CDATA section, which is split wherever it cannot hold the text. */
    public fun cdata(text: String): Unit = elements.add(this) { output ->
        output.event(Event.CdataStart.INSTANCE)
        output.event(Text.of(text))
        output.event(Event.CdataEnd.INSTANCE)
    }

    /** Adds a comment. */
    public fun comment(text: String): Unit = +Comment.of(text)

    /** Adds a processing instruction. */
    public fun instruction(target: String, data: String = ""): Unit = +Instruction.of(target, data)

    /** Adds [value] as the element that derivation makes of it. Its names inherit no namespace. */
    public inline fun <reified T : Any> value(value: T): Unit = value(value, xmlPickler<T>())

    /**
     * Adds [value] as the element that [pickler] makes of it. Its names inherit no namespace.
     *
     * @throws IllegalArgumentException if the pickler does not describe exactly one element
     */
    public fun <T> value(value: T, pickler: Pickler<T>) {
        require(pickler.isElement) { "a value in a builder needs a pickler of exactly one element" }
        elements.add(this) { it.value(value, pickler) }
    }

    /** Starts an element whose block is code of the class [site], and returns the builder for that block. */
    @PublishedApi
    internal fun open(
        name: String,
        attributes: Array<out Pair<String, Any?>>,
        namespace: String?,
        site: Class<*>,
    ): ElementBuilder = open(elements.scope.open(name, attributes, namespace), site)

    @PublishedApi
    internal fun open(name: Name, attributes: Array<out Pair<String, Any?>>, site: Class<*>): ElementBuilder =
        open(elements.scope.open(name, attributes), site)

    /** Starts an element whose block uses this same builder: a root, or any element in code compiled against 0.1.0. */
    @PublishedApi
    internal fun start(name: String, attributes: Array<out Pair<String, Any?>>, namespace: String?): Unit =
        elements.start(this, elements.scope.open(name, attributes, namespace), this, null)

    @PublishedApi
    internal fun start(name: Name, attributes: Array<out Pair<String, Any?>>): Unit =
        elements.start(this, elements.scope.open(name, attributes), this, null)

    // `continue`, `break` and `return` can leave an inlined block, so the element is ended in `finally`.
    @PublishedApi
    internal inline fun fill(content: ElementBuilder.() -> Unit) {
        try {
            content()
        } finally {
            end()
        }
    }

    @PublishedApi
    internal fun end(): Unit = elements.end(this)

    private fun open(opening: NameScope.Opening, site: Class<*>) =
        ElementBuilder(elements).also { elements.start(this, opening, it, BlockSite(site)) }

    private fun add(event: Event) = elements.add(this) { it.event(event) }
}

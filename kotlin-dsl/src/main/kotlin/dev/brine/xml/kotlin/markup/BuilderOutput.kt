package dev.brine.xml.kotlin.markup

import dev.brine.xml.Element
import dev.brine.xml.Event
import dev.brine.xml.Name
import dev.brine.xml.Node
import dev.brine.xml.TreeBuilder
import dev.brine.xml.pickle.Pickler
import dev.brine.xml.render.XmlWriter

/** Where a builder's output goes. */
internal interface BuilderOutput {
    fun event(event: Event)

    fun element(element: Element)

    fun <T> value(value: T, pickler: Pickler<T>)
}

/** Collects the content as a list of sibling nodes. */
internal class TreeOutput : BuilderOutput {
    private val tree = TreeBuilder.create().apply { add(Event.Start.of(HOLDER, emptyList(), emptyList())) }

    override fun event(event: Event) = tree.add(event)

    override fun element(element: Element) = element.events().forEachOrdered(tree::add)

    override fun <T> value(value: T, pickler: Pickler<T>) = element(pickler.toElement(value))

    fun nodes(): List<Node> {
        tree.add(Event.End.of(HOLDER))
        return tree.build().root().nodes()
    }

    private companion object {
        /** A tree has one root, so the nodes are built inside an element that is then dropped. */
        val HOLDER = Name.of("holder")
    }
}

/** Writes each piece at once, and keeps none. */
internal class WriterOutput(private val writer: XmlWriter) : BuilderOutput {
    override fun event(event: Event) {
        writer.event(event)
    }

    override fun element(element: Element) {
        writer.node(element)
    }

    override fun <T> value(value: T, pickler: Pickler<T>) = pickler.write(value, writer)
}

package dev.brine.xml.kotlin

import dev.brine.xml.Document
import dev.brine.xml.Element
import dev.brine.xml.Name
import dev.brine.xml.Node
import dev.brine.xml.kotlin.markup.NameScope
import dev.brine.xml.kotlin.markup.spell

/** Returns a copy of this element with the changes of [block]. What did not change is shared. */
public fun Element.edit(block: ElementEditor.() -> Unit): Element =
    ElementEditor(this, NameScope.TOP).apply(block).element

/** Returns a copy of this document with the changes of [block] made to its root. */
public fun Document.edit(block: ElementEditor.() -> Unit): Document = withRoot(root().edit(block))

/**
 * Changes a copy of an element, for [edit].
 *
 * As in queries, a plain name has no namespace. A name may also be `{uri}local`, or use a prefix declared on an
 * element that is being edited.
 */
@XmlDsl
public class ElementEditor internal constructor(element: Element, private val outside: NameScope) {
    /** The element with the changes so far. Assign to it for an edit that has no method here. */
    public var element: Element = element

    /** The element's name. */
    public var name: Name
        get() = element.name()
        set(value) {
            element = element.withName(value)
        }

    /** The text of the element and its descendants. Setting it replaces all the content. */
    public var text: String
        get() = element.text()
        set(value) {
            element = element.withText(value)
        }

    private val scope: NameScope get() = outside.inside(element)

    /** Returns an attribute's value, or null. */
    public operator fun get(name: String): String? = get(scope.resolve(name))

    /** Returns an attribute's value, or null. */
    public operator fun get(name: Name): String? = element[name]

    /** Sets an attribute, spelled as in [ElementBuilder]. Null removes it. */
    public operator fun set(name: String, value: Any?): Unit = set(scope.resolve(name), value)

    /** Sets an attribute, spelled as in [ElementBuilder]. Null removes it. */
    public operator fun set(name: Name, value: Any?) {
        element = scope.spell(value)?.let { element.withAttribute(name, it) } ?: element.withoutAttribute(name)
    }

    /** Adds content after what is there. Its plain names inherit this element's namespace. */
    public fun append(content: ElementBuilder.() -> Unit) {
        val added = build(content)
        element = element.withNodes(element.nodes() + added)
    }

    /** Adds content before what is there. Its plain names inherit this element's namespace. */
    public fun prepend(content: ElementBuilder.() -> Unit) {
        val added = build(content)
        element = element.withNodes(added + element.nodes())
    }

    /** Removes the children called [name] that pass [test]. */
    public fun remove(name: String, test: (Element) -> Boolean = { true }): Unit = remove(scope.resolve(name), test)

    /** Removes the children called [name] that pass [test]. */
    public fun remove(name: Name, test: (Element) -> Boolean = { true }) {
        element = element.withoutNodes { it is Element && it.name() == name && test(it) }
    }

    /** Edits each child called [name]. */
    public fun children(name: String, block: ElementEditor.() -> Unit): Unit = children(scope.resolve(name), block)

    /** Edits each child called [name]. */
    public fun children(name: Name, block: ElementEditor.() -> Unit): Unit = editChildren(editing(name, block))

    /** Edits each element called [name] at any depth below this one, inner ones first. */
    public fun descendants(name: String, block: ElementEditor.() -> Unit): Unit =
        descendants(scope.resolve(name), block)

    /** Edits each element called [name] at any depth below this one, inner ones first. */
    public fun descendants(name: Name, block: ElementEditor.() -> Unit) {
        val edit = editing(name, block)
        editChildren { it.transform(edit) }
    }

    private fun editing(name: Name, block: ElementEditor.() -> Unit): (Element) -> Element {
        val inside = scope
        return { if (it.name() == name) ElementEditor(it, inside).apply(block).element else it }
    }

    private fun editChildren(edit: (Element) -> Element) {
        element = element.withNodes(element.nodes().map { if (it is Element) edit(it) else it })
    }

    private fun build(content: ElementBuilder.() -> Unit): List<Node> =
        Fragment(scope).apply { builder.content() }.nodes()
}

package dev.brine.xml.kotlin

import dev.brine.xml.Document
import dev.brine.xml.Element
import dev.brine.xml.Name
import dev.brine.xml.Node
import dev.brine.xml.kotlin.markup.NameScope
import dev.brine.xml.kotlin.markup.spell
import dev.brine.xml.kotlin.query.namesCalled

/** Returns a copy of this element with the changes of [block]. What did not change is shared. */
public fun Element.edit(block: ElementEditor.() -> Unit): Element =
    ElementEditor(this, NameScope.TOP).apply(block).element

/** Returns a copy of this document with the changes of [block] made to its root. */
public fun Document.edit(block: ElementEditor.() -> Unit): Document = withRoot(root().edit(block))

/**
 * Changes a copy of an element, for [edit].
 *
 * As in queries, a plain name has no namespace. A name may also be `{uri}local` or `prefix:local`. That matches the
 * names that the document spells so, and those in the namespace that an element being edited declares for the prefix.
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
    public operator fun get(name: String): String? = attributeCalled(name)?.let { element[it] }

    /** Returns an attribute's value, or null. */
    public operator fun get(name: Name): String? = element[name]

    /** Sets an attribute, spelled as in [ElementBuilder]. Null removes it. `xmlns:prefix` declares a prefix. */
    public operator fun set(name: String, value: Any?) {
        val text = scope.spell(value)
        if (text != null && name.startsWith("xmlns:")) {
            element = element.withNamespace(name.substringAfter(':'), text)
            return
        }
        val existing = attributeCalled(name)
        if (existing != null || text != null) set(existing ?: newAttributeName(name), text)
    }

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
    public fun remove(name: String, test: (Element) -> Boolean = { true }): Unit = removeChildren(matching(name), test)

    /** Removes the children called [name] that pass [test]. */
    public fun remove(name: Name, test: (Element) -> Boolean = { true }): Unit = removeChildren(name::equals, test)

    /** Edits each child called [name]. */
    public fun children(name: String, block: ElementEditor.() -> Unit): Unit =
        editChildren(editing(matching(name), block))

    /** Edits each child called [name]. */
    public fun children(name: Name, block: ElementEditor.() -> Unit): Unit = editChildren(editing(name::equals, block))

    /** Edits each element called [name] at any depth below this one, inner ones first. */
    public fun descendants(name: String, block: ElementEditor.() -> Unit): Unit =
        editDescendants(editing(matching(name), block))

    /** Edits each element called [name] at any depth below this one, inner ones first. */
    public fun descendants(name: Name, block: ElementEditor.() -> Unit): Unit =
        editDescendants(editing(name::equals, block))

    private fun matching(name: String): (Name) -> Boolean {
        val isCalled = namesCalled(name)
        val declared = scope.resolveOrNull(name)
        return { isCalled(it) || it == declared }
    }

    private fun attributeCalled(name: String): Name? = element.attributes().map { it.name() }.find(matching(name))

    // An element that was taken out of its document still uses prefixes that its ancestors declared.
    private fun newAttributeName(name: String): Name {
        val prefix = name.substringBefore(':', "")
        val inUse = element.attributes().map { it.name() } + element.name()
        val model = inUse.find { prefix.isNotEmpty() && it.prefix() == prefix } ?: return scope.resolve(name)
        return Name.of(model.namespace(), name.substringAfter(':'), prefix)
    }

    private fun removeChildren(matches: (Name) -> Boolean, test: (Element) -> Boolean) {
        element = element.withoutNodes { it is Element && matches(it.name()) && test(it) }
    }

    private fun editing(matches: (Name) -> Boolean, block: ElementEditor.() -> Unit): (Element) -> Element {
        val inside = scope
        return { if (matches(it.name())) ElementEditor(it, inside).apply(block).element else it }
    }

    private fun editDescendants(edit: (Element) -> Element) = editChildren { it.transform(edit) }

    private fun editChildren(edit: (Element) -> Element) {
        element = element.withNodes(element.nodes().map { if (it is Element) edit(it) else it })
    }

    private fun build(content: ElementBuilder.() -> Unit): List<Node> =
        Fragment(scope).apply { builder.content() }.nodes()
}

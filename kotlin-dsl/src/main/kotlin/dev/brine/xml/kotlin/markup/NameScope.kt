package dev.brine.xml.kotlin.markup

import dev.brine.xml.Attribute
import dev.brine.xml.Element
import dev.brine.xml.Event
import dev.brine.xml.Name
import dev.brine.xml.Namespace
import dev.brine.xml.XmlException

/** What names mean inside an element: the namespace that plain names inherit, and the declared prefixes. */
internal class NameScope private constructor(
    private val parent: NameScope?,
    private val element: Name?,
    private val inherited: String,
    private val prefixes: Map<String, String>,
) {
    /** The start of a child element, and the scope inside it. */
    class Opening(val start: Event.Start, val inside: NameScope)

    /** Opens a child whose name is `local`, `prefix:local` or `{uri}local`. */
    fun open(name: String, attributes: Array<out Pair<String, Any?>>, namespace: String?): Opening {
        val prefix = prefixOf(name)
        val declarations = declarationsAmong(attributes)
        if (namespace != null && prefix.isNotEmpty()) declarations += Namespace.of(prefix, namespace)
        val defaultUri = namespace.takeIf { prefix.isEmpty() } ?: declarations.defaultUri()
        val onTag = NameScope(parent, element, defaultUri ?: inherited, prefixes.with(declarations))
        val resolved = onTag.resolve(name, onTag.inherited)
        return onTag.open(resolved, declarations, attributes, defaultUri ?: inheritedBelow(resolved))
    }

    /** Opens a child with exactly this name. */
    fun open(name: Name, attributes: Array<out Pair<String, Any?>>): Opening {
        val declarations = declarationsAmong(attributes)
        val prefix = name.prefix()
        val isBound = prefix.isEmpty() || prefixes[prefix] == name.namespace()
        if (!isBound && declarations.none { it.prefix() == prefix }) {
            declarations += Namespace.of(prefix, name.namespace())
        }
        val defaultUri = declarations.defaultUri() ?: inheritedBelow(name)
        return open(name, declarations, attributes, defaultUri)
    }

    /** Returns the scope inside an existing child. */
    fun inside(child: Element): NameScope {
        val name = child.name()
        val defaultUri = child.namespaces().defaultUri().takeIf { name.prefix() != "" } ?: inheritedBelow(name)
        return NameScope(this, name, defaultUri, prefixes.with(child.namespaces()))
    }

    /** Resolves a name by the rule for attributes: without a prefix it has no namespace. */
    fun resolve(name: String): Name = resolve(name, "")

    /** Does as [resolve], but returns null for a prefix that is not declared. */
    fun resolveOrNull(name: String): Name? = prefixOf(name).let {
        if (it == "" ||
            it in prefixes
        ) {
            resolve(name)
        } else {
            null
        }
    }

    /** Spells a name as text or as an attribute's value. A name with a namespace needs a declared prefix there. */
    fun qualify(name: Name): String {
        if (name.namespace().isEmpty()) {
            if (inherited.isEmpty()) return name.local()
            throw refusal("the name ${XmlException.quote(name.local())} would be read in the default namespace")
        }
        val prefix = prefixes.entries.lastOrNull { it.value == name.namespace() }?.key
            ?: throw refusal("the value ${XmlException.quote(name.toString())} needs a prefix; $HOW_TO_DECLARE")
        return "$prefix:${name.local()}"
    }

    /** Makes an error of writing, with the path of this element. */
    fun refusal(reason: String, cause: Throwable? = null): XmlException {
        val path = generateSequence(this) { it.parent }.mapNotNull { it.element }.toList().asReversed()
        return XmlException.of(
            XmlException.Kind.WRITE,
            reason,
            null,
            null,
            path.joinToString("") { "/" + it.qualified() },
            cause,
        )
    }

    private fun open(
        name: Name,
        declarations: List<Namespace>,
        attributes: Array<out Pair<String, Any?>>,
        defaultUri: String,
    ): Opening {
        val inside = NameScope(this, name, defaultUri, prefixes.with(declarations))
        val values = attributes.mapNotNull { (key, value) ->
            if (isDeclaration(key)) null else inside.spell(value)?.let { Attribute.of(inside.resolve(key), it) }
        }
        return Opening(Event.Start.of(name, declarations, values), inside)
    }

    // A prefixed element leaves the default namespace as it was.
    private fun inheritedBelow(name: Name) = if (name.prefix().isEmpty()) name.namespace() else inherited

    private fun resolve(name: String, defaultUri: String): Name {
        if (name.startsWith('{')) return Name.of(name)
        val prefix = prefixOf(name)
        if (prefix.isEmpty()) return Name.of(defaultUri, name)
        val uri = prefixes[prefix]
            ?: throw refusal("the prefix of ${XmlException.quote(name)} is not declared; $HOW_TO_DECLARE")
        return Name.of(uri, name.substring(prefix.length + 1), prefix)
    }

    private fun declarationsAmong(attributes: Array<out Pair<String, Any?>>): MutableList<Namespace> =
        attributes.mapNotNullTo(ArrayList()) { (key, uri) ->
            if (isDeclaration(key)) spell(uri)?.let { Namespace.of(key.substringAfter(':', ""), it) } else null
        }

    companion object {
        private const val HOW_TO_DECLARE = "add \"xmlns:prefix\" to uri to this element or an ancestor"

        /** The scope outside the root. */
        val TOP = NameScope(null, null, "", mapOf("xml" to Namespace.XML))

        private fun prefixOf(name: String) = if (name.startsWith('{')) "" else name.substringBefore(':', "")

        private fun List<Namespace>.defaultUri() = find { it.prefix().isEmpty() }?.uri()

        private fun isDeclaration(key: String) = key == "xmlns" || key.startsWith("xmlns:")

        private fun Map<String, String>.with(declarations: List<Namespace>): Map<String, String> =
            if (declarations.isEmpty()) this else this + declarations.associate { it.prefix() to it.uri() } - ""
    }
}

package dev.brine.xml.kotlin

import dev.brine.xml.Declaration
import dev.brine.xml.Doctype
import dev.brine.xml.Document
import dev.brine.xml.Element
import dev.brine.xml.Node
import dev.brine.xml.kotlin.markup.NameScope
import dev.brine.xml.kotlin.markup.NestedBlocks
import dev.brine.xml.kotlin.markup.TreeOutput

/**
 * Builds a document. See [ElementBuilder] for names and values.
 *
 * ```
 * xml("feed", namespace = ATOM) { "title" { +"News" } }
 * ```
 *
 * @param name the root's name
 * @param attributes the root's attributes
 * @param namespace the namespace of the root and of the plain names inside it
 * @param declaration the XML declaration
 * @param doctype the DOCTYPE
 * @param prolog comments and instructions before the root
 * @param epilog comments and instructions after the root
 * @param content the root's content
 */
public inline fun xml(
    name: String,
    vararg attributes: Pair<String, Any?>,
    namespace: String? = null,
    declaration: Declaration? = null,
    doctype: Doctype? = null,
    noinline prolog: PrologBuilder.() -> Unit = {},
    noinline epilog: PrologBuilder.() -> Unit = {},
    content: ElementBuilder.() -> Unit = {},
): Document {
    val root = xmlElement(name, *attributes, namespace = namespace, content = content)
    return documentOf(root, declaration, doctype, prolog, epilog)
}

/** Builds an element, as [xml] builds the root of a document. */
public inline fun xmlElement(
    name: String,
    vararg attributes: Pair<String, Any?>,
    namespace: String? = null,
    content: ElementBuilder.() -> Unit = {},
): Element {
    val fragment = Fragment()
    fragment.builder.start(name, attributes, namespace)
    fragment.builder.fill(content)
    return fragment.element()
}

/**
 * Describes a document with the arguments of [xml], and builds nothing yet. The template can be written straight to a
 * stream, in constant memory. Its blocks run each time it is used.
 */
public fun xmlTemplate(
    name: String,
    vararg attributes: Pair<String, Any?>,
    namespace: String? = null,
    declaration: Declaration? = null,
    doctype: Doctype? = null,
    prolog: PrologBuilder.() -> Unit = {},
    epilog: PrologBuilder.() -> Unit = {},
    content: ElementBuilder.() -> Unit = {},
): XmlTemplate = XmlTemplate(declaration, doctype, prolog, epilog) {
    start(name, attributes, namespace)
    fill(content)
}

@PublishedApi
internal fun documentOf(
    root: Element,
    declaration: Declaration?,
    doctype: Doctype?,
    prolog: PrologBuilder.() -> Unit,
    epilog: PrologBuilder.() -> Unit,
): Document = Document.of(root)
    .withDeclaration(declaration)
    .withDoctype(doctype)
    .withProlog(PrologBuilder.nodesOf(prolog))
    .withEpilog(PrologBuilder.nodesOf(epilog))

/** A builder whose output is collected as a tree. */
@PublishedApi
internal class Fragment internal constructor(scope: NameScope) {
    constructor() : this(NameScope.TOP)

    private val output = TreeOutput()
    private val elements = NestedBlocks(output, scope)

    val builder: ElementBuilder = ElementBuilder(elements)

    fun element(): Element = nodes().single() as Element

    internal fun nodes(): List<Node> {
        elements.finish()
        return output.nodes()
    }
}

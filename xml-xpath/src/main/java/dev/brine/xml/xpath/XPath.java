package dev.brine.xml.xpath;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.AttributeView;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.NamespaceView;
import dev.brine.xml.parser.NodeIndex;
import dev.brine.xml.parser.XmlView;
import dev.brine.xml.xpath.eval.Evaluation;
import dev.brine.xml.xpath.eval.Focus;
import dev.brine.xml.xpath.eval.QuerySpan;
import dev.brine.xml.xpath.eval.ValueType;
import dev.brine.xml.xpath.eval.Variable;
import dev.brine.xml.xpath.syntax.ParsedQuery;
import dev.brine.xml.xpath.syntax.QueryParser;
import dev.brine.xml.xpath.value.Handles;
import dev.brine.xml.xpath.value.NodeSet;
import dev.brine.xml.xpath.value.NodeSetBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A compiled query in XPath 1.0. It is immutable and safe to share between threads, and its {@code with…} methods give
 * copies without compiling again.
 *
 * <pre>{@code
 * XPath price = XPath.compile("//item[@sku = $sku]/price");
 * double tea = price.withVariable("sku", "tea").number(document);
 * }</pre>
 *
 * <p>A query runs from a context node, which is a {@link DocumentView} or any view in it. The nodes that it selects come
 * in document order. A name without a prefix is in no namespace, unless {@link #withDefaultNamespace} or {@link
 * #withNamespacesOf} gives it one.
 *
 * <p>Each method that runs the query throws an {@link XmlException} if a prefix is not bound, if a variable has no value,
 * or if it reads text that holds an entity that is not resolved. Those that return nodes or their values also throw one
 * if the query gives a string, a number or a boolean.
 */
public final class XPath {
    private final ParsedQuery query;

    /** By prefix. The empty prefix stands for the default namespace. */
    private final Map<String, String> namespaces;

    private final Map<String, Object> variables;

    /** Worked out on first use. Threads may race to do so, which does no harm. */
    private @Nullable Resolved resolved;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Resolved(Name[] names, Object[] values) {}

    private XPath(ParsedQuery query, Map<String, String> namespaces, Map<String, Object> variables) {
        this.query = query;
        this.namespaces = namespaces;
        this.variables = variables;
    }

    /**
     * Compiles a query. Never build one from your users' text: pass that with {@link #withVariable(String, String)}.
     *
     * @throws XmlException if it is not XPath 1.0, or nests too deep; the location is in the query
     */
    public static XPath compile(String query) {
        return new XPath(QueryParser.parse(Objects.requireNonNull(query, "query")), Map.of(), Map.of());
    }

    /**
     * Binds a prefix of the query, which need not be the one that documents use. The prefix {@code xml} is always bound,
     * and the empty prefix sets the {@linkplain #withDefaultNamespace default namespace}.
     *
     * @throws IllegalArgumentException if the prefix is not a name without a colon, or is {@code xml} and the URI is not
     *     its own
     */
    public XPath withNamespace(String prefix, String uri) {
        Objects.requireNonNull(uri, "uri");
        if (!prefix.isEmpty() && !ParsedQuery.isPrefix(prefix)) {
            throw new IllegalArgumentException(
                    "expected a prefix and then its URI, found " + XmlException.quote(prefix));
        } else if (prefix.equals("xml") && !uri.equals(Namespace.XML)) {
            throw new IllegalArgumentException("the prefix xml is always bound to " + Namespace.XML);
        }
        return new XPath(query, with(namespaces, prefix, uri), variables);
    }

    /** Puts the query's element names that have no prefix in a namespace. It does not apply to attributes. */
    public XPath withDefaultNamespace(String uri) {
        return withNamespace("", uri);
    }

    /** Binds the prefixes and the default namespace that are in scope at an element, so that names read as they do there. */
    public XPath withNamespacesOf(ElementView element) {
        Map<String, String> all = with(namespaces, "", "");
        for (NamespaceView namespace : element.namespacesInScope()) {
            all.put(namespace.prefix(), namespace.uri());
        }
        return new XPath(query, all, variables);
    }

    /**
     * Gives a variable a string. Whatever that holds, it is only ever a value.
     *
     * @param name the variable's name, without the {@code $}
     * @throws IllegalArgumentException if that is not a name
     */
    public XPath withVariable(String name, String value) {
        return bind(name, Objects.requireNonNull(value, "value"));
    }

    /** Gives a variable a number. XPath's numbers are doubles, so pass a long identifier as a string. */
    public XPath withVariable(String name, Number value) {
        // Widening 0.1f would give 0.10000000149, which equals no "0.1" in a document.
        return bind(name, value instanceof Float ? Double.parseDouble(value.toString()) : value.doubleValue());
    }

    /** Gives a variable a boolean. */
    public XPath withVariable(String name, boolean value) {
        return bind(name, value);
    }

    /** Gives a variable one node, which may be of another document than the context. */
    public XPath withVariable(String name, XmlView node) {
        return withVariable(name, List.of(node));
    }

    /**
     * Gives a variable some nodes, in any order.
     *
     * @throws IllegalArgumentException unless they are all of one document
     */
    public XPath withVariable(String name, Iterable<? extends XmlView> nodes) {
        NodeIndex index = null;
        NodeSetBuilder set = null;
        for (XmlView node : nodes) {
            if (index == null || set == null) {
                index = NodeIndex.of(node);
                set = new NodeSetBuilder(index);
            } else if (NodeIndex.of(node) != index) {
                throw new IllegalArgumentException("the nodes of a variable must all be of one document");
            }
            set.add(handleOf(index, node));
        }
        return bind(name, set == null ? Variable.NO_NODES : set.build());
    }

    /** Returns the result as XPath's {@code string()} does: for nodes, the text of the first, or "" if there is none. */
    public String string(XmlView context) {
        return query.expr().string(focusOn(context, run(context)));
    }

    /** Returns the result as XPath's {@code number()} does, which gives NaN for no node and for text that is no number. */
    public double number(XmlView context) {
        return query.expr().number(focusOn(context, run(context)));
    }

    /** Returns the result as XPath's {@code boolean()} does: for nodes, whether there are any. */
    public boolean test(XmlView context) {
        return query.expr().test(focusOn(context, run(context)));
    }

    /** Returns the text of each selected node. */
    public List<String> strings(XmlView context) {
        NodeSet nodes = select(context);
        return listOf(nodes, nodes::value);
    }

    /**
     * Returns the text of each selected node as a decoder reads it, such as {@code Codecs.INT::decode}.
     *
     * @throws XmlException if the decoder throws; it is located at the node
     */
    public <T extends @Nullable Object> List<T> values(XmlView context, Function<? super String, ? extends T> decoder) {
        Objects.requireNonNull(decoder, "decoder");
        NodeSet nodes = select(context);
        return listOf(nodes, i -> {
            String text = nodes.value(i);
            try {
                return decoder.apply(text);
            } catch (RuntimeException e) {
                throw NodeErrors.undecodable(viewOf(nodes, i), text, e);
            }
        });
    }

    /**
     * Returns the first selected node.
     *
     * @throws XmlException if it is not an element
     */
    public Optional<ElementView> element(XmlView context) {
        NodeSet nodes = select(context);
        return nodes.isEmpty() ? Optional.empty() : Optional.of(as(ElementView.class, viewOf(nodes, 0)));
    }

    /**
     * Returns the selected nodes.
     *
     * @throws XmlException if one is not an element
     */
    public List<ElementView> elements(XmlView context) {
        return nodes(context, ElementView.class);
    }

    /**
     * Returns the selected nodes.
     *
     * @throws XmlException if one is not an attribute
     */
    public List<AttributeView> attributes(XmlView context) {
        return nodes(context, AttributeView.class);
    }

    /** Returns the selected nodes, of whatever kinds. Adjacent text and CDATA sections are one view. */
    public List<XmlView> nodes(XmlView context) {
        return nodes(context, XmlView.class);
    }

    /**
     * Returns the selected nodes as one kind of view, such as {@code TextView} or {@code NodeView}.
     *
     * @throws XmlException if one is of another kind
     */
    public <V extends XmlView> List<V> nodes(XmlView context, Class<V> kind) {
        Objects.requireNonNull(kind, "kind");
        NodeSet nodes = select(context);
        return listOf(nodes, i -> as(kind, viewOf(nodes, i)));
    }

    /** Returns the query as it was written. */
    @Override
    public String toString() {
        return query.text();
    }

    private XPath bind(String name, Object value) {
        if (!ParsedQuery.isVariableName(name)) {
            throw new IllegalArgumentException(
                    "expected a variable's name without the $, found " + XmlException.quote(name));
        }
        return new XPath(query, namespaces, with(variables, name, value));
    }

    private Evaluation run(XmlView context) {
        Resolved known = resolved;
        if (known == null) {
            known = new Resolved(query.resolveNames(namespaces), query.resolveVariables(variables, namespaces));
            resolved = known;
        }
        NodeIndex index = NodeIndex.of(Objects.requireNonNull(context, "context"));
        return new Evaluation(index, known.names, known.values, query.slotCount());
    }

    private NodeSet select(XmlView context) {
        Evaluation run = run(context);
        ValueType type = query.expr().typeIn(run);
        if (type != ValueType.NODES) {
            throw new QuerySpan(query.text(), 0, query.text().length())
                    .error(
                            XmlException.Kind.BINDING,
                            "the query gives " + type.description()
                                    + ", not nodes; run it with string, number or test");
        }
        return query.expr().nodes(focusOn(context, run));
    }

    private <V extends XmlView> V as(Class<V> kind, XmlView view) {
        if (!kind.isInstance(view)) {
            throw NodeErrors.wrongKind(view, kind, query.text());
        }
        return kind.cast(view);
    }

    private static Focus focusOn(XmlView context, Evaluation run) {
        return new Focus(run, handleOf(NodeIndex.of(context), context));
    }

    private static long handleOf(NodeIndex index, XmlView view) {
        long handle = Handles.of(index, view);
        if (handle < 0) {
            throw NodeErrors.noNode(view);
        }
        return handle;
    }

    private static XmlView viewOf(NodeSet nodes, int i) {
        return Handles.view(nodes.index, nodes.get(i));
    }

    private static <T extends @Nullable Object> List<T> listOf(NodeSet nodes, IntFunction<T> item) {
        List<T> items = new ArrayList<>(nodes.size());
        for (int i = 0; i < nodes.size(); i++) {
            items.add(item.apply(i));
        }
        return Collections.unmodifiableList(items);
    }

    private static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
        Map<String, V> copy = new HashMap<>(map);
        copy.put(key, value);
        return copy;
    }
}

package dev.brine.xml.xpath.eval;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.parser.NodeIndex;
import dev.brine.xml.xpath.value.Handles;

/**
 * What a step asks of a node's kind and name.
 *
 * @param nameNumber for a test that needs a name, its position among the query's names
 */
public record NodeTest(Kind kind, int nameNumber) {
    public static final NodeTest ANY_NODE = new NodeTest(Kind.NODE, -1);
    public static final NodeTest ANY_NAME = new NodeTest(Kind.ANY_NAME, -1);

    /** The forms of test. */
    public enum Kind {
        NAME,
        /** {@code prefix:*} */
        NAMESPACE,
        ANY_NAME,
        NODE,
        TEXT,
        COMMENT,
        INSTRUCTION,
        /** An instruction whose target is the name. */
        TARGET
    }

    /** A parser can be told to list declarations among the attributes, but to XPath they are none. */
    static boolean isDeclaration(Name attribute) {
        return attribute.namespace().equals(Namespace.XMLNS);
    }

    Name name(Evaluation run) {
        return run.names[nameNumber];
    }

    /** Tests a node in the tree, where only elements have names. */
    boolean matches(Evaluation run, int node) {
        NodeIndex index = run.index;
        return switch (kind) {
            case NAME, NAMESPACE, ANY_NAME -> {
                Name name = index.name(node);
                yield name != null && matches(run, name);
            }
            case NODE -> true;
            case TEXT -> index.kind(node) == NodeIndex.Kind.TEXT;
            case COMMENT -> index.kind(node) == NodeIndex.Kind.COMMENT;
            case INSTRUCTION -> index.kind(node) == NodeIndex.Kind.INSTRUCTION;
            case TARGET ->
                index.kind(node) == NodeIndex.Kind.INSTRUCTION
                        && name(run).equals(Handles.name(index, Handles.of(node)));
        };
    }

    /** Tests a node of the kind that its axis is for: an attribute, a namespace, or else an element. */
    boolean matches(Evaluation run, Name name) {
        if (kind == Kind.NAME) {
            return name(run).equals(name);
        }
        return kind == Kind.NAMESPACE
                ? name(run).namespace().equals(name.namespace())
                : kind == Kind.ANY_NAME || kind == Kind.NODE;
    }
}

package dev.brine.xml.xpath.value;

import dev.brine.xml.Name;
import dev.brine.xml.parser.AttributeView;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.InstructionView;
import dev.brine.xml.parser.NamespaceView;
import dev.brine.xml.parser.NodeIndex;
import dev.brine.xml.parser.XmlView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Any of XPath's nodes as a long, so that document order is the order of numbers. The high half is a number in a {@link
 * NodeIndex}. The low half is 0 for that node itself, and otherwise counts its namespaces and then its attributes.
 */
public final class Handles {
    private static final int FIRST_NAMESPACE = 1;
    private static final int FIRST_ATTRIBUTE = 1 << 30;

    private Handles() {}

    public static long of(int node) {
        return (long) node << 32;
    }

    /** Returns a negative number for a view that is no node. */
    public static long of(NodeIndex index, XmlView view) {
        int node = index.numberOf(view);
        if (view instanceof AttributeView attribute) {
            return attribute(node, attribute.element().attributes().indexOf(attribute));
        } else if (view instanceof NamespaceView namespace) {
            return namespace(node, namespace.element().namespacesInScope().indexOf(namespace));
        }
        return of(node);
    }

    public static long attribute(int element, int position) {
        return of(element) + FIRST_ATTRIBUTE + position;
    }

    public static long namespace(int element, int position) {
        return of(element) + FIRST_NAMESPACE + position;
    }

    /** Returns the node's number, or for an attribute or a namespace that of its element. */
    public static int number(long handle) {
        return (int) (handle >> 32);
    }

    /** Tells whether the node is neither an attribute nor a namespace. */
    public static boolean isInTree(long handle) {
        return (int) handle == 0;
    }

    /** Returns the number of the parent, or -1. */
    public static int parent(NodeIndex index, long handle) {
        return isInTree(handle) ? index.parent(number(handle)) : number(handle);
    }

    /** Returns the number of the first node on the following axis, or the size of the index. */
    public static int after(NodeIndex index, long handle) {
        return isInTree(handle) ? index.end(number(handle)) : number(handle) + 1;
    }

    /** Returns the string-value. */
    public static String value(NodeIndex index, long handle) {
        if (isInTree(handle)) {
            return index.value(number(handle));
        }
        return isAttribute(handle)
                ? index.attributeValue(number(handle), (int) handle - FIRST_ATTRIBUTE)
                : namespaceView(index, handle).uri();
    }

    /** Returns the expanded-name, if the node has one. */
    public static @Nullable Name name(NodeIndex index, long handle) {
        int node = number(handle);
        if (isAttribute(handle)) {
            return index.attributeName(node, (int) handle - FIRST_ATTRIBUTE);
        } else if (!isInTree(handle)) {
            return Name.of("", namespaceView(index, handle).prefix());
        }
        return index.kind(node) == NodeIndex.Kind.INSTRUCTION
                ? Name.of("", ((InstructionView) index.view(node)).target())
                : index.name(node);
    }

    public static XmlView view(NodeIndex index, long handle) {
        if (isInTree(handle)) {
            return index.view(number(handle));
        }
        return isAttribute(handle)
                ? ((ElementView) index.view(number(handle))).attributes().get((int) handle - FIRST_ATTRIBUTE)
                : namespaceView(index, handle);
    }

    public static List<NamespaceView> namespaces(NodeIndex index, int node) {
        return index.name(node) == null ? List.of() : ((ElementView) index.view(node)).namespacesInScope();
    }

    private static boolean isAttribute(long handle) {
        return (int) handle >= FIRST_ATTRIBUTE;
    }

    private static NamespaceView namespaceView(NodeIndex index, long handle) {
        return namespaces(index, number(handle)).get((int) handle - FIRST_NAMESPACE);
    }
}

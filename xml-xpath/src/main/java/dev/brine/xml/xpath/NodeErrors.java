package dev.brine.xml.xpath;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.AttributeView;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.NamespaceView;
import dev.brine.xml.parser.NodeIndex;
import dev.brine.xml.parser.XmlView;
import org.jspecify.annotations.Nullable;

/** The errors that lie in the document rather than in the query. */
final class NodeErrors {
    private NodeErrors() {}

    static XmlException wrongKind(XmlView view, Class<?> wanted, String query) {
        return at(
                view,
                XmlException.quote(query) + " selects this " + view.getClass().getSimpleName() + ", which is no "
                        + wanted.getSimpleName() + "; nodes and strings take every kind",
                null);
    }

    static XmlException undecodable(XmlView view, String text, RuntimeException cause) {
        return at(
                view,
                cause instanceof XmlException error
                        ? error.reason()
                        : "cannot read " + XmlException.quote(text) + ": " + cause,
                cause);
    }

    static XmlException noNode(XmlView view) {
        return at(view, "an empty CDATA section is no node in XPath", null);
    }

    private static XmlException at(XmlView view, String reason, @Nullable Throwable cause) {
        NodeIndex index = NodeIndex.of(view);
        String source = ((DocumentView) index.view(0)).sourceName().orElse(null);
        return XmlException.of(XmlException.Kind.BINDING, reason, source, view.location(), path(index, view), cause);
    }

    private static String path(NodeIndex index, XmlView view) {
        if (view instanceof AttributeView || view instanceof NamespaceView) {
            return view.toString();
        }
        int node = index.numberOf(view);
        int element = node > 0 && index.name(node) == null ? index.parent(node) : node;
        return element > 0 ? index.view(element).toString() : "";
    }
}

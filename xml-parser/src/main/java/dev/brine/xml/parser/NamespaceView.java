package dev.brine.xml.parser;

import dev.brine.xml.Location;
import dev.brine.xml.Namespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A namespace that is in scope at an element. Two views are equal if they have the same element and prefix. */
public final class NamespaceView implements XmlView {
    private final ElementView element;
    private final String prefix;
    private final String uri;

    private NamespaceView(ElementView element, String prefix, String uri) {
        this.element = element;
        this.prefix = prefix;
        this.uri = uri;
    }

    static List<NamespaceView> inScope(ElementView element, List<Namespace> declared) {
        List<NamespaceView> views = new ArrayList<>(List.of(new NamespaceView(element, "xml", Namespace.XML)));
        for (Namespace each : declared) {
            if (!each.uri().isEmpty() && !each.prefix().equals("xml")) {
                views.add(new NamespaceView(element, each.prefix(), each.uri()));
            }
        }
        return List.copyOf(views);
    }

    /** Returns the element at which the namespace is in scope. An ancestor may have declared it. */
    public ElementView element() {
        return element;
    }

    /** Returns the prefix, which is empty for the default namespace. */
    public String prefix() {
        return prefix;
    }

    /** Returns the namespace's URI. */
    public String uri() {
        return uri;
    }

    /** Returns the element's location. */
    @Override
    public Location location() {
        return element.location();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NamespaceView that && element.equals(that.element) && prefix.equals(that.prefix);
    }

    @Override
    public int hashCode() {
        return 31 * element.hashCode() + prefix.hashCode();
    }

    /** Returns the element's path, followed by the declaration's name. */
    @Override
    public String toString() {
        return element.path() + (prefix.isEmpty() ? "/@xmlns" : "/@xmlns:" + prefix);
    }
}

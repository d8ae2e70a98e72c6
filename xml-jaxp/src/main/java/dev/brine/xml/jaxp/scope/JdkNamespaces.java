package dev.brine.xml.jaxp.scope;

import java.util.Collections;
import java.util.Iterator;
import javax.xml.namespace.NamespaceContext;
import org.jspecify.annotations.Nullable;

/** The namespaces in force as the JDK's reader gives them: no namespace is null, and has no prefix. */
public record JdkNamespaces(NamespaceContext inForce) implements NamespaceContext {
    @Override
    public @Nullable String getNamespaceURI(String prefix) {
        String uri = inForce.getNamespaceURI(prefix);
        return uri.isEmpty() ? null : uri;
    }

    @Override
    public @Nullable String getPrefix(String uri) {
        return "".equals(uri) ? null : inForce.getPrefix(uri);
    }

    @Override
    public Iterator<String> getPrefixes(String uri) {
        return "".equals(uri) ? Collections.emptyIterator() : inForce.getPrefixes(uri);
    }
}

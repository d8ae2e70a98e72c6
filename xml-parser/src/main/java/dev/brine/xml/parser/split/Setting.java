package dev.brine.xml.parser.split;

import dev.brine.xml.Namespace;
import dev.brine.xml.parser.names.PrefixScope;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * All that the meaning of whole elements depends on, besides their bytes.
 *
 * @param bindings the prefixes in scope, each followed by its namespace
 * @param doctypeOffset where the DOCTYPE stands, or -1
 */
public record Setting(List<String> bindings, long doctypeOffset, boolean isXml11) implements Serializable {
    static Setting of(PrefixScope scope, long doctypeOffset, boolean isXml11) {
        List<String> bindings = new ArrayList<>();
        for (Namespace namespace : scope.visible()) {
            bindings.add(namespace.prefix());
            bindings.add(namespace.uri());
        }
        return new Setting(List.copyOf(bindings), doctypeOffset, isXml11);
    }

    List<Namespace> namespaces() {
        List<Namespace> namespaces = new ArrayList<>();
        for (int i = 0; i < bindings.size(); i += 2) {
            namespaces.add(Namespace.of(bindings.get(i), bindings.get(i + 1)));
        }
        return namespaces;
    }
}

package dev.brine.xml.parser.edit;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.names.Bindings;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The prefixes that one tag declares, old or new, linked to those around it. */
final class TagScope {
    /** The lenient parser makes a namespace of this and a prefix that is not declared. Such a prefix stays so. */
    private static final String UNDECLARED = "undeclared:";

    private final @Nullable TagScope outer;

    /** The namespaces by their prefixes. */
    final Map<String, String> declared = new LinkedHashMap<>();

    TagScope(@Nullable TagScope outer) {
        this.outer = outer;
    }

    static String declarationName(String prefix) {
        return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    }

    /** Returns the prefix that an attribute declares, or null if it is no declaration. */
    static @Nullable String prefixDeclaredBy(Name attribute) {
        if (attribute.namespace().equals(Namespace.XMLNS)) {
            return attribute.local().equals("xmlns") ? "" : attribute.local();
        } else if (!attribute.namespace().isEmpty()) {
            return null;
        }
        String name = attribute.local();
        return name.equals("xmlns") ? "" : name.startsWith("xmlns:") ? name.substring("xmlns:".length()) : null;
    }

    static void checkDeclaration(String prefix, String uri) {
        String problem = prefix.contains(":") ? "a prefix cannot hold a colon" : Bindings.problemWith(prefix, uri);
        if (problem != null) {
            throw new RefusedEdit(problem);
        }
    }

    /** Returns the empty string for a prefix that is not bound. */
    String uriOf(String prefix) {
        for (TagScope scope = this; scope != null; scope = scope.outer) {
            String uri = scope.declared.get(prefix);
            if (uri != null) {
                return uri;
            }
        }
        return prefix.equals("xml") ? Namespace.XML : "";
    }

    /** Gives a name like {@code prefix:local}, which has no namespace yet, the one that its prefix has here. */
    Name resolve(Name name) {
        int colon = name.local().indexOf(':');
        if (colon < 0) {
            return name;
        } else if (!name.namespace().isEmpty() || !Chars.isQualifiedName(name.local())) {
            throw new RefusedEdit(XmlException.quote(name.local()) + " is not a name that namespaces allow");
        }
        String prefix = name.local().substring(0, colon);
        if (uriOf(prefix).isEmpty()) {
            throw new RefusedEdit("the prefix of " + XmlException.quote(name.local())
                    + " is not declared here; give the name as {uri}local");
        }
        return Name.of(uriOf(prefix), name.local().substring(colon + 1), prefix);
    }

    /** Returns a prefix that a namespace has here, or null. Only an element may take the empty one. */
    @Nullable
    String prefixOf(String uri, String preferred, boolean isElement) {
        if ((isElement || !preferred.isEmpty()) && uriOf(preferred).equals(uri)) {
            return preferred;
        } else if (isElement && uriOf("").equals(uri)) {
            return "";
        }
        for (TagScope scope = this; scope != null; scope = scope.outer) {
            for (Map.Entry<String, String> binding : scope.declared.entrySet()) {
                String prefix = binding.getKey();
                if (binding.getValue().equals(uri)
                        && !prefix.isEmpty()
                        && uriOf(prefix).equals(uri)) {
                    return prefix;
                }
            }
        }
        String missing = uri.startsWith(UNDECLARED) ? uri.substring(UNDECLARED.length()) : "";
        return !missing.isEmpty() && uriOf(missing).isEmpty() ? missing : null;
    }

    /** Returns a prefix that is not bound here, so that declaring it changes the meaning of nothing. */
    String freePrefix(Name name) {
        String prefix = name.prefix().isEmpty() && name.namespace().equals(Namespace.XSI) ? "xsi" : name.prefix();
        for (int i = 1; prefix.isEmpty() || !uriOf(prefix).isEmpty(); i++) {
            prefix = "ns" + i;
        }
        checkDeclaration(prefix, name.namespace());
        return prefix;
    }
}

package dev.brine.xml.xpath.syntax;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.xpath.eval.Expr;
import dev.brine.xml.xpath.eval.QuerySpan;
import dev.brine.xml.xpath.eval.ValueType;
import java.util.List;
import java.util.Map;

/**
 * A query, and what it needs to be given before it can run. All of that is checked first, so that a query which lacks
 * something fails on every document.
 *
 * @param slotCount how many things its parts may remember during a run
 */
public record ParsedQuery(String text, Expr expr, List<NameUse> names, List<VariableUse> variables, int slotCount) {
    /** A name in a test. Only an element's name takes the default namespace. */
    record NameUse(String prefix, String local, boolean isOfElement, QuerySpan span) {}

    /** A reference to a variable. */
    record VariableUse(String name, boolean mustBeNodes, QuerySpan span) {}

    public static boolean isPrefix(String text) {
        return QueryScanner.NC_NAME.matcher(text).matches();
    }

    public static boolean isVariableName(String text) {
        int colon = text.indexOf(':');
        return isPrefix(text.substring(colon + 1)) && (colon < 0 || isPrefix(text.substring(0, colon)));
    }

    /** Returns the names with their namespaces. The empty prefix stands for the default namespace. */
    public Name[] resolveNames(Map<String, String> namespaces) {
        Name[] resolved = new Name[names.size()];
        for (int i = 0; i < resolved.length; i++) {
            NameUse use = names.get(i);
            String namespace = use.prefix.isEmpty()
                    ? (use.isOfElement ? namespaces.getOrDefault("", "") : "")
                    : namespaceOf(use.prefix, namespaces, use.span);
            resolved[i] = Name.of(namespace, use.local);
        }
        return resolved;
    }

    /** Returns a value for each reference to a variable. */
    public Object[] resolveVariables(Map<String, Object> given, Map<String, String> namespaces) {
        Object[] values = new Object[variables.size()];
        for (int i = 0; i < values.length; i++) {
            VariableUse use = variables.get(i);
            values[i] = valueOf(use, given, namespaces);
            ValueType type = ValueType.of(values[i]);
            if (use.mustBeNodes && type != ValueType.NODES) {
                throw use.span.error(
                        XmlException.Kind.BINDING,
                        "expected nodes, but the variable " + XmlException.quote(use.name) + " is "
                                + type.description());
            }
        }
        return values;
    }

    private static Object valueOf(VariableUse use, Map<String, Object> given, Map<String, String> namespaces) {
        Object value = given.get(use.name);
        int colon = use.name.indexOf(':');
        if (colon >= 0) {
            // Any other prefix of the same namespace names the same variable.
            String namespace = namespaceOf(use.name.substring(0, colon), namespaces, use.span);
            for (Map.Entry<String, String> other : namespaces.entrySet()) {
                if (value == null && other.getValue().equals(namespace)) {
                    value = given.get(other.getKey() + use.name.substring(colon));
                }
            }
        }
        if (value == null) {
            String name = XmlException.quote(use.name);
            throw use.span.error(
                    XmlException.Kind.BINDING,
                    "the variable " + name + " has no value; give it one with withVariable(" + name + ", value)");
        }
        return value;
    }

    private static String namespaceOf(String prefix, Map<String, String> namespaces, QuerySpan span) {
        String namespace = prefix.equals("xml") ? Namespace.XML : namespaces.get(prefix);
        if (namespace == null) {
            String name = XmlException.quote(prefix);
            throw span.error(
                    XmlException.Kind.BINDING,
                    "the prefix " + name + " is not bound; bind it with withNamespace(" + name
                            + ", uri), or take an element's prefixes with withNamespacesOf");
        }
        return namespace;
    }
}

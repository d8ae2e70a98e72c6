package dev.brine.xml.render;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.grammar.WriterFaults;
import dev.brine.xml.output.Escaper;
import dev.brine.xml.output.Repertoire;
import dev.brine.xml.output.Spelling;
import org.jspecify.annotations.Nullable;

/** Which names a tag can hold, and which of them are really namespace declarations. */
record TagNames(Repertoire repertoire, Escaper escaper, WriterFaults faults) {
    void check(Name name, String role, boolean namespaces) {
        Spelling spelling = Spelling.of(name);
        if (!spelling.isLegal()) {
            throw faults.refuse(XmlException.quote(name.local()) + " is not an XML name, so it cannot name " + role);
        }
        if (namespaces && spelling.hasColon()) {
            throw faults.refuse("the local name " + XmlException.quote(name.local())
                    + " holds a colon; name it {uri}local"
                    + (name.namespace().isEmpty() ? ", or use XmlRenderer.withNamespaces(false)" : " with no prefix"));
        }
        if (!namespaces && !name.namespace().isEmpty()) {
            throw faults.refuse(XmlException.quote(name.toString())
                    + " has a namespace, but this document is written with namespaces off");
        }
        if (!repertoire.isComplete()) {
            escaper.checkLiteral(name.local(), "a name");
        }
    }

    /** Returns the prefix that an {@code xmlns} attribute declares, or null for any other attribute. */
    static @Nullable String declaredPrefix(Name name) {
        String local = name.local();
        if (name.namespace().equals(Namespace.XMLNS)) {
            return local.equals("xmlns") && name.prefix().isEmpty() ? "" : local;
        }
        if (!name.namespace().isEmpty()) {
            return null;
        }
        if (local.equals("xmlns")) {
            return "";
        }
        return local.startsWith("xmlns:") && local.length() > "xmlns:".length()
                ? local.substring("xmlns:".length())
                : null;
    }

    static Name declarationName(String prefix) {
        return Name.verbatim(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix);
    }
}

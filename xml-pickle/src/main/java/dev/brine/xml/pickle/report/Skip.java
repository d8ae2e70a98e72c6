package dev.brine.xml.pickle.report;

import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.NameSyntax;
import dev.brine.xml.pickle.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * An element, attribute or text that reading passed over. It refers to no document.
 *
 * @param name null for text
 * @param shown how a message shows it
 * @param hint what it may have been meant for, or why it was dropped
 */
public record Skip(
        @Nullable Name name,
        boolean isAttribute,
        String shown,
        String path,
        @Nullable String sourceName,
        @Nullable Location location,
        @Nullable String hint) {
    static Skip ofElement(
            Name name, String path, @Nullable String sourceName, @Nullable Location location, @Nullable String hint) {
        return new Skip(name, false, Wording.element(name), path, sourceName, location, hint);
    }

    static Skip ofAttribute(
            Name name, String path, @Nullable String sourceName, @Nullable Location location, @Nullable String hint) {
        return new Skip(
                name, true, Wording.attribute(name), path + "/@" + name.qualified(), sourceName, location, hint);
    }

    static Skip ofText(
            String text, String path, @Nullable String sourceName, @Nullable Location location, @Nullable String hint) {
        String shown = "the text " + XmlException.quote(Blanks.trim(text));
        return new Skip(null, false, shown, path + "/text()", sourceName, location, hint);
    }

    /** Tells whether an attribute says anything about the data. Declarations and the addresses of schemas do not. */
    static boolean holdsData(Name attribute) {
        boolean schemaHint = attribute.namespace().equals(Namespace.XSI)
                && (attribute.local().equals("schemaLocation")
                        || attribute.local().equals("noNamespaceSchemaLocation"));
        return !schemaHint && NameSyntax.declaredPrefix(attribute) == null;
    }
}

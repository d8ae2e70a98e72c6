package dev.brine.xml.render;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.output.Escaper;
import dev.brine.xml.output.Repertoire;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A renderer's options. They change only between being copied and being stored in a renderer's final field. */
final class Settings {
    /** Null for compact output. */
    @Nullable
    String indent;

    /** Null to follow the document. */
    @Nullable
    Boolean declaration;

    @Nullable
    AttributeOrder attributeOrder;

    @Nullable
    BiPredicate<? super Name, ? super String> cdata;

    String lineEnd = "\n";
    Repertoire repertoire = Repertoire.OF_UTF_8;
    Set<Namespace> rootPrefixes = Set.of();
    int replacement = Escaper.NO_REPLACEMENT;
    boolean namespaces = true;

    Settings copy() {
        Settings copy = new Settings();
        copy.indent = indent;
        copy.declaration = declaration;
        copy.attributeOrder = attributeOrder;
        copy.cdata = cdata;
        copy.lineEnd = lineEnd;
        copy.repertoire = repertoire;
        copy.rootPrefixes = rootPrefixes;
        copy.replacement = replacement;
        copy.namespaces = namespaces;
        return copy;
    }
}

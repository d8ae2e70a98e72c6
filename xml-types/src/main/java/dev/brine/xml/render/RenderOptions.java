package dev.brine.xml.render;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.output.Escaper;
import dev.brine.xml.output.Repertoire;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A renderer's options. Only a fresh copy is ever changed, before a renderer holds it, so sharing is safe. */
final class RenderOptions {
    /** Null for compact output. */
    @Nullable
    String indent;

    /** Whether to write an XML declaration. Null writes one if the document has one. */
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
    boolean selfClosingTags = true;

    RenderOptions(@Nullable String indent) {
        this.indent = indent;
    }

    RenderOptions copy() {
        RenderOptions copy = new RenderOptions(indent);
        copy.declaration = declaration;
        copy.attributeOrder = attributeOrder;
        copy.cdata = cdata;
        copy.lineEnd = lineEnd;
        copy.repertoire = repertoire;
        copy.rootPrefixes = rootPrefixes;
        copy.replacement = replacement;
        copy.namespaces = namespaces;
        copy.selfClosingTags = selfClosingTags;
        return copy;
    }
}

package dev.brine.xml.pickle;

import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.report.Skip;
import dev.brine.xml.render.XmlRenderer;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The options that count only on the pickler that is called, and not on those inside it.
 *
 * @param listener who is told what was skipped, or null
 * @param rootAliases other local names that a document's root may have
 */
record CallOptions(
        XmlParser parser, XmlRenderer renderer, @Nullable Consumer<Skip> listener, Set<String> rootAliases) {
    static final CallOptions STANDARD = new CallOptions(XmlParser.standard(), XmlRenderer.compact(), null, Set.of());

    CallOptions withParser(XmlParser other) {
        return new CallOptions(other, renderer, listener, rootAliases);
    }

    CallOptions withRenderer(XmlRenderer other) {
        return new CallOptions(parser, other, listener, rootAliases);
    }

    CallOptions withListener(Consumer<Skip> other) {
        return new CallOptions(parser, renderer, other, rootAliases);
    }

    CallOptions withRootAliases(Set<String> other) {
        return new CallOptions(parser, renderer, listener, other);
    }
}

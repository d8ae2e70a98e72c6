package dev.brine.xml.xpath.eval;

import dev.brine.xml.parser.NodeIndex;
import org.jspecify.annotations.Nullable;

/** Finds the {@code xml:lang} that applies to a node. It climbs only until it meets the way up from the last node. */
final class LanguageFinder {
    private final NodeIndex index;
    private int lastNode = -1;

    /** The element whose attribute applied to the last node, or 0. */
    private int holder;

    private @Nullable String language;

    LanguageFinder(NodeIndex index) {
        this.index = index;
    }

    @Nullable
    String languageOf(int start) {
        for (int node = start; node < holder || node > lastNode || index.end(node) <= lastNode; ) {
            String own = ownLanguage(node);
            if (own != null || node == 0) {
                holder = node;
                language = own;
                break;
            }
            node = index.parent(node);
        }
        lastNode = start;
        return language;
    }

    private @Nullable String ownLanguage(int node) {
        for (int i = 0; i < index.attributeCount(node); i++) {
            if (index.attributeName(node, i).qualified().equals("xml:lang")) {
                return index.attributeValue(node, i);
            }
        }
        return null;
    }
}

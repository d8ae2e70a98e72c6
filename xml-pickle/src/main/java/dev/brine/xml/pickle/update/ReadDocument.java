package dev.brine.xml.pickle.update;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.NodeView;
import dev.brine.xml.parser.TextView;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.report.ElementUse;
import dev.brine.xml.pickle.report.Ledger;
import dev.brine.xml.pickle.text.Blanks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the model has made of each element of the original. */
final class ReadDocument {
    private final Map<InputElement, ElementUse> uses;
    private final Sketcher sketcher;

    // These are for new elements, and are worked out when the first is made.
    private @Nullable FileVariants variants;
    private @Nullable Map<Description, Name> names;

    ReadDocument(Ledger ledger, Sketcher sketcher) {
        this.uses = ElementUse.in(ledger);
        this.sketcher = sketcher;
    }

    ElementUse useOf(ElementView element) {
        return uses.getOrDefault(InputElement.of(element), ElementUse.NONE);
    }

    /** Sketches the value that an element gave. It is null for an optional one that was blank or nil. */
    Sketch.@Nullable Tag sketchOf(ElementView element, ElementUse use) {
        if (use.isKept()) {
            return sketcher.of(element.toBareElement());
        }
        Ledger.Yielded outermost =
                use.yields().isEmpty() ? null : use.yields().get(use.yields().size() - 1);
        return outermost == null ? null : sketcher.of(outermost.description(), outermost.value());
    }

    /** Returns the description of one name that has read an element, or null if a wildcard or nothing has. */
    static @Nullable Description namedBy(ElementUse use) {
        for (Ledger.Yielded yielded : use.yields()) {
            if (!yielded.inside()) {
                return yielded.description().form() instanceof Form.Named ? yielded.description() : null;
            }
        }
        return null;
    }

    /** Tells whether an element falls to a field with these claims, given how it was read. */
    static boolean takes(Claims field, Name found, ElementUse use) {
        Description named = namedBy(use);
        if (named != null) {
            return field.elements().contains(((Form.Named) named.form()).name());
        }
        boolean byWildcard = use.isKept() || !use.yields().isEmpty();
        return byWildcard ? field.hasOtherElements() : field.namesElement(found);
    }

    /** Returns the variants that the document has first for each choice. */
    FileVariants variants() {
        if (variants == null) {
            variants = new FileVariants();
            uses.forEach(variants::learn);
        }
        return variants;
    }

    /** Returns the name that the document first has for a description of one name, or null if it has none. */
    @Nullable
    Name nameFor(Description element) {
        if (names == null) {
            Map<Description, Name> found = new HashMap<>();
            uses.forEach((input, use) -> {
                Description named = namedBy(use);
                // The root may have an alias that holds for it alone.
                if (named != null && input.depth() > 0) {
                    found.putIfAbsent(named, input.name());
                }
            });
            names = found;
        }
        return names.get(element);
    }

    /** Tells whether anything in an element is not in the value. */
    boolean holdsUnknown(ElementView top) {
        Deque<ElementView> waiting = new ArrayDeque<>(List.of(top));
        while (!waiting.isEmpty()) {
            ElementView element = waiting.pop();
            ElementUse use = useOf(element);
            if (use.isKept()) {
                continue;
            } else if (!use.isRead() || hasUnknownAttribute(element, use)) {
                return true;
            }
            for (NodeView node : element.contents()) {
                if (node instanceof ElementView child) {
                    waiting.push(child);
                } else if (!(node instanceof TextView text && (use.takesText() || Blanks.isBlank(text.value())))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean hasUnknownAttribute(ElementView element, ElementUse use) {
        for (int i = 0; i < element.attributeCount(); i++) {
            if (!use.takesAttribute(i) && !element.attributeName(i).namespace().equals(Namespace.XMLNS)) {
                return true;
            }
        }
        return false;
    }
}

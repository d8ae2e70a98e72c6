package dev.brine.xml.pickle.report;

import dev.brine.xml.Name;
import dev.brine.xml.Text;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Xsi;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.input.InputNode;
import dev.brine.xml.pickle.text.Blanks;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Walks an element that has been read, and reports in document order whatever its {@link Ledger} does not have. */
public final class SkipFinder {
    private static final String KEEPS_TEXT =
            "only an element is kept here; List<Node> or anyContent() keeps the text too";

    private final Map<InputElement, Use> uses = new HashMap<>();
    private final Consumer<Skip> listener;

    /** All that the ledger says of one element. */
    private static final class Use {
        final BitSet attributes = new BitSet();
        Claims content = Claims.NONE;
        boolean isItem;
        boolean text;
        boolean kept;

        @Nullable
        String dropped;
    }

    private record Open(InputElement element, Use use, Iterator<InputNode> nodes) {}

    private SkipFinder(Consumer<Skip> listener) {
        this.listener = listener;
    }

    public static void report(InputElement root, Ledger ledger, Consumer<Skip> listener) {
        SkipFinder finder = new SkipFinder(listener);
        ledger.forEach(finder::note);
        finder.walk(root);
    }

    private void note(Ledger.Entry entry) {
        if (entry instanceof Ledger.Entered entered) {
            use(entered.element()).content = entered.content();
            use(entered.element()).isItem = entered.isItem();
        } else if (entry instanceof Ledger.Kept kept) {
            use(kept.element()).kept = true;
        } else if (entry instanceof Ledger.Dropped dropped) {
            use(dropped.element()).dropped = dropped.why();
        } else if (entry instanceof Ledger.Taken taken && taken.attribute() == InputElement.NO_ATTRIBUTE) {
            use(taken.element()).text = true;
        } else if (entry instanceof Ledger.Taken taken) {
            use(taken.element()).attributes.set(taken.attribute());
        }
    }

    private Use use(InputElement element) {
        return uses.computeIfAbsent(element, key -> new Use());
    }

    private void walk(InputElement root) {
        Deque<Open> open = new ArrayDeque<>();
        enter(root, use(root), open);
        while (!open.isEmpty()) {
            Open parent = open.element();
            InputNode node = parent.nodes().hasNext() ? parent.nodes().next() : null;
            if (node == null) {
                open.pop();
            } else if (node instanceof InputElement child) {
                Use use = uses.get(child);
                if (use == null || use.dropped != null) {
                    skipElement(child, parent, use == null ? null : use.dropped);
                } else {
                    enter(child, use, open);
                }
            } else if (!parent.use().text && ((InputNode.Leaf) node).node() instanceof Text text) {
                skipText(text.value(), node, parent);
            }
        }
    }

    private void enter(InputElement element, Use use, Deque<Open> open) {
        if (use.kept) {
            return;
        }
        for (int i = 0; i < element.attributeCount(); i++) {
            Name name = element.attributeName(i);
            if (!use.attributes.get(i) && Skip.holdsData(name) && !isFalseNil(element, i)) {
                String hint = NearMiss.hint(NearMisses.ofAttribute(name, element, use.content));
                listener.accept(
                        Skip.ofAttribute(name, element.path(), element.sourceName(), element.location(i), hint));
            }
        }
        open.push(new Open(element, use, element.nodes().iterator()));
    }

    private static boolean isFalseNil(InputElement element, int attribute) {
        return element.attributeName(attribute).equals(Xsi.NIL)
                && Set.of("false", "0").contains(Blanks.trim(element.attributeValue(attribute)));
    }

    private void skipElement(InputElement child, Open parent, @Nullable String dropped) {
        String hint = dropped != null
                ? dropped
                : NearMiss.hint(
                        NearMisses.ofElement(child, parent.element(), parent.use().content, parent.use().isItem));
        listener.accept(Skip.ofElement(child.name(), child.path(), child.sourceName(), child.location(), hint));
    }

    private void skipText(String text, InputNode node, Open parent) {
        if (!Blanks.isBlank(text)) {
            InputElement element = parent.element();
            String hint = parent.use().content.hasOtherElements() ? KEEPS_TEXT : null;
            listener.accept(Skip.ofText(text, element.path(), element.sourceName(), node.location(), hint));
        }
    }
}

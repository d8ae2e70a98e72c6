package dev.brine.xml.pickle.read;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.pickle.description.KeptAttributes;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.input.InputNode;
import dev.brine.xml.pickle.input.Keeping;
import dev.brine.xml.pickle.text.Blanks;
import java.util.ArrayList;
import java.util.List;

/** Readers of what no field claims. */
final class RestReaders {
    private RestReaders() {}

    record Attributes(Share share) implements ElementReader {
        @Override
        public Object read(InputElement element, Reading reading) {
            List<Attribute> kept = new ArrayList<>();
            for (int i = 0; i < element.attributeCount(); i++) {
                Name name = element.attributeName(i);
                if (share.takesAttribute(name, element)) {
                    reading.take(element, i);
                    kept.add(Attribute.of(name, element.attributeValue(i)));
                }
            }
            List<Namespace> used = Keeping.usedBy(kept, element);
            return used.isEmpty() ? List.copyOf(kept) : new KeptAttributes(kept, used);
        }
    }

    /** Texts that end up side by side are joined, as writing would join them. Blank ones are kept only for all. */
    record Nodes(boolean all, Share share) implements ElementReader {
        @Override
        public Object read(InputElement element, Reading reading) {
            List<Node> kept = new ArrayList<>();
            List<Text> run = new ArrayList<>();
            for (InputNode node : element.nodes()) {
                if (node instanceof InputNode.Leaf leaf && leaf.node() instanceof Text text) {
                    run.add(text);
                } else if (node instanceof InputNode.Leaf leaf) {
                    endRun(run, kept);
                    kept.add(leaf.node());
                } else if (node instanceof InputElement child && share.takesElement(child.name(), element)) {
                    endRun(run, kept);
                    kept.add(keep(child, reading));
                }
            }
            endRun(run, kept);
            if (keepsText(share)) {
                reading.take(element, InputElement.NO_ATTRIBUTE);
            }
            return List.copyOf(kept);
        }

        private void endRun(List<Text> run, List<Node> kept) {
            StringBuilder joined = new StringBuilder();
            for (Text text : run) {
                joined.append(text.value());
            }
            String text = joined.toString();
            if (all ? !text.isEmpty() : keepsText(share) && !Blanks.isBlank(text)) {
                kept.add(run.size() == 1 ? run.get(0) : Text.of(text));
            }
            run.clear();
        }
    }

    static Element keep(InputElement element, Reading reading) {
        if (reading.ledger != null) {
            reading.ledger.keep(element);
        }
        return Keeping.element(element);
    }

    /** Tells whether there is a node to keep that is not an element and not mere white space. */
    static boolean hasLooseNodes(InputElement element, Share share) {
        for (InputNode node : element.nodes()) {
            if (node instanceof InputNode.Leaf leaf
                    && (!(leaf.node() instanceof Text text) || (keepsText(share) && !Blanks.isBlank(text.value())))) {
                return true;
            }
        }
        return false;
    }

    private static boolean keepsText(Share share) {
        return share.own().hasText() || !share.all().hasText();
    }
}

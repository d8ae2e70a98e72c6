package dev.brine.xml.pickle.read;

import dev.brine.xml.Attribute;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.NodeView;
import dev.brine.xml.parser.TextView;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.KeptAttributes;
import dev.brine.xml.pickle.shape.Surroundings;
import dev.brine.xml.pickle.text.Blanks;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Readers of what no field claims. */
final class RestReaders {
    private RestReaders() {}

    record Attributes(Claims own, Surroundings around) implements ElementReader {
        @Override
        public Object read(ElementView element, Reading reading) {
            List<Attribute> kept = new ArrayList<>();
            Set<Namespace> used = new LinkedHashSet<>();
            for (int i = 0; i < element.attributeCount(); i++) {
                Name name = element.attributeName(i);
                if (Shares.takesAttribute(own, around, name)) {
                    String value = element.attributeValue(i);
                    kept.add(Attribute.of(name, value));
                    declarationUsedBy(value, element).ifPresent(used::add);
                }
            }
            return used.isEmpty() ? List.copyOf(kept) : new KeptAttributes(kept, List.copyOf(used));
        }

        private static Optional<Namespace> declarationUsedBy(String value, ElementView element) {
            String prefix = Blanks.trim(value.substring(0, Math.max(0, value.indexOf(':'))));
            if (prefix.isEmpty() || prefix.equals("xml") || prefix.equals("xmlns")) {
                return Optional.empty();
            }
            return element.namespaceOf(prefix).map(uri -> Namespace.of(prefix, uri));
        }
    }

    /** Texts that end up side by side are joined, as writing would join them. Blank ones are kept only for all. */
    record Nodes(boolean all, Claims others) implements ElementReader {
        @Override
        public Object read(ElementView element, Reading reading) {
            List<Node> kept = new ArrayList<>();
            List<TextView> run = new ArrayList<>();
            for (NodeView node : element.contents()) {
                if (node instanceof TextView text) {
                    run.add(text);
                } else if (!(node instanceof ElementView child && others.namesElement(child.name()))) {
                    endRun(run, kept);
                    kept.add(node.toNode());
                }
            }
            endRun(run, kept);
            return List.copyOf(kept);
        }

        private void endRun(List<TextView> run, List<Node> kept) {
            StringBuilder joined = new StringBuilder();
            for (TextView text : run) {
                joined.append(text.value());
            }
            String text = joined.toString();
            if (all ? !text.isEmpty() : !others.hasText() && !Blanks.isBlank(text)) {
                kept.add(run.size() == 1 ? run.get(0).toNode() : Text.of(text));
            }
            run.clear();
        }
    }

    /** Tells whether there is a node to keep that is not an element and not mere white space. */
    static boolean hasLooseNodes(ElementView element, Claims others) {
        for (NodeView node : element.contents()) {
            if (node instanceof TextView text
                    ? !others.hasText() && !Blanks.isBlank(text.value())
                    : !(node instanceof ElementView)) {
                return true;
            }
        }
        return false;
    }
}

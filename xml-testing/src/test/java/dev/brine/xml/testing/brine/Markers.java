package dev.brine.xml.testing.brine;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Numbers that stand in a document for its texts and attribute values. Most codecs read one and write it back as it
 * was, and it is no default, so counting shows where each went.
 */
final class Markers {
    private static final int FIRST = 735_000;
    private static final Pattern ANY = Pattern.compile("735[0-9]{3}");

    private int next = FIRST;

    String next() {
        return Integer.toString(next++);
    }

    /** The markers in a text, each as often as it occurs. */
    List<String> in(String text) {
        return ANY.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(found -> Integer.parseInt(found) < next)
                .toList();
    }

    /** The element with a new marker for each one in its own text and attributes. */
    Element renewed(Element element) {
        return element.withAttributes(element.attributes().stream()
                        .map(each -> Attribute.of(each.name(), renewed(each.value())))
                        .toList())
                .withNodes(element.nodes().stream()
                        .map(node -> node instanceof Text text ? Text.of(renewed(text.value())) : node)
                        .toList());
    }

    /** The document with a marker for up to {@code most} of its values, where it is still {@code readable} with one. */
    Element marked(Element root, int most, Predicate<Element> readable) {
        Element marked = root;
        // Going backwards, a value that gets its marker leaves the indexes of the others as they are.
        List<Integer> indexes = spread(unmarkedValues(root).size(), most);
        for (int i = indexes.size() - 1; i >= 0; i--) {
            Function<String, Element> withValue = unmarkedValues(marked).get(indexes.get(i));
            String marker = next();
            // A qualified name cannot start with a digit.
            marked = List.of(marker, "q" + marker).stream()
                    .map(withValue)
                    .filter(readable)
                    .findFirst()
                    .orElse(marked);
        }
        return marked;
    }

    /** Copies of the document, in each of which one more value is a marker, whether or not that is readable. */
    List<Element> probes(Element root, int most) {
        List<Function<String, Element>> values = unmarkedValues(root);
        return spread(values.size(), most).stream()
                .map(index -> values.get(index).apply(next()))
                .toList();
    }

    /** For each attribute and each text that has no marker, the way to give it another value. */
    private List<Function<String, Element>> unmarkedValues(Element root) {
        List<Function<String, Element>> values = new ArrayList<>();
        for (Element element : Change.selfAndDescendants(root)) {
            for (Attribute attribute : element.attributes()) {
                if (in(attribute.value()).isEmpty()) {
                    values.add(value -> with(root, element, element.withAttribute(attribute.name(), value)));
                }
            }
            for (int i = 0; i < element.nodes().size(); i++) {
                int index = i;
                if (element.nodes().get(i) instanceof Text text
                        && !text.value().isBlank()
                        && in(text.value()).isEmpty()) {
                    values.add(value -> with(root, element, withText(element, index, value)));
                }
            }
        }
        return values;
    }

    private String renewed(String text) {
        return ANY.matcher(text).replaceAll(found -> next());
    }

    private static List<Integer> spread(int count, int most) {
        int taken = Math.min(count, most);
        List<Integer> indexes = new ArrayList<>();
        for (int i = 0; i < taken; i++) {
            indexes.add(i * count / taken);
        }
        return indexes;
    }

    private static Element withText(Element element, int index, String text) {
        List<Node> nodes = new ArrayList<>(element.nodes());
        nodes.set(index, Text.of(text));
        return element.withNodes(nodes);
    }

    private static Element with(Element root, Element old, Element replacement) {
        return (Element) Change.replace(root, old, gone -> List.of(replacement)).get(0);
    }
}

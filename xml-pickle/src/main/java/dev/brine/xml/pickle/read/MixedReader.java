package dev.brine.xml.pickle.read;

import dev.brine.xml.EntityRef;
import dev.brine.xml.Text;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.input.InputNode;
import dev.brine.xml.pickle.text.Blanks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads text and elements in document order. Text on both sides of something that is passed over is one part.
 *
 * @param text the variant for text, if there is one
 */
record MixedReader(ChildReaders elements, @Nullable TextVariant text, Share share) implements ElementReader {
    record TextVariant(FieldsReader reader, Decoder decoder) {}

    @Override
    public Object read(InputElement element, Reading reading) {
        ItemList parts = new ItemList();
        StringBuilder run = new StringBuilder();
        for (InputNode node : element.nodes()) {
            if (node instanceof InputElement child) {
                ChildReader reader = readerOf(child, element);
                if (reader != null) {
                    endRun(run, parts, element, reading);
                    parts.append(reader.read(child, reading, false));
                }
            } else if (((InputNode.Leaf) node).node() instanceof Text piece) {
                run.append(piece.value());
            } else if (((InputNode.Leaf) node).node() instanceof EntityRef reference) {
                throw element.unresolved(reference, node.location());
            }
        }
        endRun(run, parts, element, reading);
        return parts;
    }

    @Override
    public void findRecursion(InputElement element, List<Reading.Task> found) {
        for (InputElement child : element.children()) {
            ChildReader reader = readerOf(child, element);
            if (reader != null) {
                reader.reader().findRecursion(child, found);
            }
        }
    }

    private @Nullable ChildReader readerOf(InputElement child, InputElement parent) {
        return elements.find(share.claimedElement(child.name(), parent));
    }

    private void endRun(StringBuilder run, ItemList parts, InputElement element, Reading reading) {
        String value = run.toString();
        run.setLength(0);
        boolean indentation = Blanks.isBlank(value)
                && (value.isEmpty() || text == null || !text.decoder().accepts(value, element));
        if (indentation) {
            return;
        }
        if (text == null) {
            throw Complaints.strayText(element, "no text", value);
        }
        parts.append(text.reader().readText(value, element, reading));
    }
}

package dev.brine.xml.pickle.read;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.EntityRefView;
import dev.brine.xml.parser.NodeView;
import dev.brine.xml.parser.TextView;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.Unfit;
import org.jspecify.annotations.Nullable;

/**
 * Reads text and elements in document order. Text on both sides of something that is passed over is one part.
 *
 * @param text the reader of the variant for text, if there is one
 */
record MixedReader(ItemTable elements, @Nullable TextVariant text, Claims own, Claims others) implements ElementReader {
    record TextVariant(Scope scope, Format<Object> format) {}

    @Override
    public Object read(ElementView element, Reading reading) {
        ItemList parts = new ItemList();
        StringBuilder run = new StringBuilder();
        for (NodeView node : element.contents()) {
            if (node instanceof TextView piece) {
                run.append(piece.value());
            } else if (node instanceof ElementView child && Shares.takesElement(own, others, child.name())) {
                ElementReader reader = elements.find(child.name());
                if (reader != null) {
                    endRun(run, parts, element, reading);
                    parts.append(reader.read(child, reading));
                }
            } else if (node instanceof EntityRefView reference) {
                throw Complaints.unresolved(element, reference);
            }
        }
        endRun(run, parts, element, reading);
        return parts;
    }

    private void endRun(StringBuilder run, ItemList parts, ElementView element, Reading reading) {
        String value = run.toString();
        run.setLength(0);
        boolean layout = Blanks.isBlank(value)
                && (value.isEmpty() || text == null || !Texts.accepts(text.format(), value, element));
        if (layout) {
            return;
        }
        if (text == null) {
            throw Mismatch.at(element, () -> Unfit.contrast("no text", Blanks.trim(value)));
        }
        parts.append(text.scope().readText(value, element, reading));
    }
}

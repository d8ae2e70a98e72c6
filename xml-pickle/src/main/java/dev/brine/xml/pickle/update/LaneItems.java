package dev.brine.xml.pickle.update;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.NodeView;
import dev.brine.xml.parser.TextView;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Descriptions;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.report.ElementUse;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.update.Sketch.Lane;
import dev.brine.xml.pickle.update.Sketch.Scalar;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts the children that a field has in the original into items, as the field's reader does. */
final class LaneItems {
    /** Stands for the value of an element that reads as absent. */
    static final Sketch VACANT = new Sketch.Group(List.of());

    private final ElementPatch patch;
    private final Lane lane;
    private final List<Item> items = new ArrayList<>();

    /** A child of the original, with what the model has made of it if it is an element. */
    record Child(NodeView node, ElementUse use) {}

    /**
     * @param nodes one element or other node, the elements of a group, or the pieces of a text
     * @param isRepeat whether a set has an equal item before it
     */
    record Item(List<NodeView> nodes, Sketch sketch, boolean isRepeat) {}

    private LaneItems(ElementPatch patch, Lane lane) {
        this.patch = patch;
        this.lane = lane;
    }

    static List<Item> of(ElementPatch patch, Lane lane, List<Child> children) {
        LaneItems cutter = new LaneItems(patch, lane);
        if (lane.field.form() instanceof Form.Repeated repeated
                && !repeated.inner().claims().isElement()
                && !lane.field.isOrdered()) {
            cutter.addGroups(children, Descriptions.fields(repeated.inner()));
        } else {
            cutter.addNodes(children);
        }
        return cutter.items;
    }

    private void addNodes(List<Child> children) {
        // The sketch of a kept element has those of its children, in order.
        Iterator<Sketch> kept = patch.had instanceof Sketch.Kept parent
                ? parent.partsOf(Lane.class).get(0).parts.stream()
                        .filter(Sketch.Kept.class::isInstance)
                        .iterator()
                : null;
        List<NodeView> run = new ArrayList<>();
        for (Child child : children) {
            if (child.node() instanceof TextView) {
                run.add(child.node());
                continue;
            }
            endRun(run);
            Sketch sketch = child.node() instanceof ElementView
                    ? (kept != null ? kept.next() : sketchOf(child))
                    : new Sketch.Aside(child.node().toNode());
            items.add(new Item(List.of(child.node()), sketch, child.use().isDropped()));
        }
        endRun(run);
    }

    private void endRun(List<NodeView> run) {
        String text = TextPatch.joined(run);
        Format<Object> format = textFormat();
        Scalar read = text.isEmpty() || format == null ? null : Scalars.read(format, null, text, patch.element);
        boolean dropsBlanks = lane.field.form() instanceof Form.RestNodes rest && !rest.all();
        boolean isLayout = Blanks.isBlank(text) && (read == null || (dropsBlanks && !blanksAreInTheWay()));
        if (!isLayout) {
            items.add(new Item(List.copyOf(run), read != null ? read : Scalars.kept(null, text, false), false));
        }
        run.clear();
    }

    /** White space that comes to stand beside a kept text would be read as part of it. */
    private boolean blanksAreInTheWay() {
        return !patch.trustsSketch() && patch.wanted.keepsSpace;
    }

    private @Nullable Format<Object> textFormat() {
        if (lane.field.form() instanceof Form.RestNodes) {
            return Scalars.STRING;
        }
        for (Description variant :
                lane.field.form() instanceof Form.Mixed ? lane.field.parts() : List.<Description>of()) {
            for (Description field : Descriptions.fields(variant)) {
                if (field.form() instanceof Form.Text text) {
                    return text.format();
                }
            }
        }
        return null;
    }

    private void addGroups(List<Child> children, List<Description> fields) {
        List<Child> group = new ArrayList<>();
        int last = -1;
        for (Child child : children) {
            int field = fieldOf(child, fields);
            if (field < last || (field == last && !(fields.get(field).form() instanceof Form.Repeated))) {
                endGroup(group);
            }
            group.add(child);
            last = field;
        }
        endGroup(group);
    }

    private static int fieldOf(Child child, List<Description> fields) {
        for (int i = 0; i < fields.size(); i++) {
            if (ReadDocument.takes(fields.get(i).claims(), ((ElementView) child.node()).name(), child.use())) {
                return i;
            }
        }
        return 0;
    }

    private void endGroup(List<Child> group) {
        if (!group.isEmpty()) {
            Sketch sketch = new Sketch.Group(group.stream().map(this::sketchOf).toList());
            sketch.finish();
            items.add(new Item(
                    group.stream().map(Child::node).toList(),
                    sketch,
                    group.get(0).use().isDropped()));
        }
        group.clear();
    }

    private Sketch sketchOf(Child child) {
        Sketch sketch = patch.whole.document.sketchOf((ElementView) child.node(), child.use());
        return sketch == null ? VACANT : sketch;
    }
}

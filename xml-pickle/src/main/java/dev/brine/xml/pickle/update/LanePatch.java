package dev.brine.xml.pickle.update;

import dev.brine.xml.Node;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.NodeView;
import dev.brine.xml.parser.TextView;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.report.ElementUse;
import dev.brine.xml.pickle.update.LaneItems.Child;
import dev.brine.xml.pickle.update.LaneItems.Item;
import dev.brine.xml.pickle.update.Sketch.Lane;
import dev.brine.xml.pickle.update.Sketch.Scalar;
import dev.brine.xml.pickle.update.Sketch.Tag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Edits the children that one field has in an element: changes, removes, inserts and moves them. */
final class LanePatch {
    final Lane wanted;

    private final ElementPatch patch;
    private final @Nullable Lane had;
    private final List<Child> children = new ArrayList<>();

    /** The item that did not read, at which a list has ended. */
    private @Nullable ElementView end;

    /** The items of the original, with groups taken apart. */
    private final List<Item> olds = new ArrayList<>();

    /** What is to be there, with groups taken apart. */
    private final List<Target> targets = new ArrayList<>();

    /** @param old the index of the old item that is to become {@code sketch}, or {@link Pairing#NONE} */
    private record Target(Sketch sketch, int old) {}

    record Place(NodeView anchor, boolean after) {}

    LanePatch(ElementPatch patch, @Nullable Lane had, Lane wanted) {
        this.patch = patch;
        this.had = had;
        this.wanted = wanted;
    }

    /** At the last resort an item may be made anew in another form, which must not cost what the model lacks. */
    static void remove(ElementPatch patch, NodeView node) {
        if (patch.rigour == Rigour.AS_WRITTEN
                && node instanceof ElementView child
                && patch.whole.document.holdsUnknown(child)) {
            throw DocumentPatch.refusal(
                    "the value needs this element in another form, which would lose what the model does not know in it",
                    child,
                    null);
        }
        patch.edit().remove(node);
    }

    boolean takesText() {
        return wanted.claims().hasText() || (wanted.claims().hasOtherNodes() && !patch.wanted.claimsText);
    }

    void add(ElementView child, ElementUse use) {
        children.add(new Child(child, use));
    }

    /** Takes a node that is no element, if the field takes its kind. */
    void offer(NodeView node) {
        if (node instanceof TextView ? takesText() : wanted.claims().hasOtherNodes()) {
            children.add(new Child(node, ElementUse.NONE));
        }
    }

    void endAt(ElementView unread) {
        end = end == null ? unread : end;
    }

    @Nullable
    NodeView firstElement() {
        return elementFrom(0, 1);
    }

    @Nullable
    NodeView lastElement() {
        return elementFrom(children.size() - 1, -1);
    }

    boolean isChanged() {
        boolean isGained = wanted.claims().elements().stream().anyMatch(patch.gained.elements()::contains)
                || (wanted.claims().hasOtherElements() && patch.gained.hasOtherElements())
                || (takesText() && (patch.gained.hasText() || patch.lost.hasText()));
        return had == null || had.digest != wanted.digest || isGained || !patch.trustsSketch();
    }

    /** {@code otherwise} is where items go if the field has none yet, or null for the end of the element. */
    void run(@Nullable Place otherwise) {
        List<Item> items = LaneItems.of(patch, wanted, children);
        if (wanted.order == Lane.Order.SINGLE) {
            planSingle(items);
        } else {
            planCollection(items);
        }
        targets.replaceAll(target -> mustBeMadeAnew(target) ? new Target(target.sketch(), Pairing.NONE) : target);
        int[] sources = targets.stream().mapToInt(Target::old).toArray();
        BitSet staying = Pairing.longestRise(sources);
        BitSet used = new BitSet();
        Place place = firstPlace(staying, otherwise);
        NewNodes maker = new NewNodes(patch.whole, patch.element, patch.wanted.name, patch.rigour);
        for (int i = 0; i < targets.size(); i++) {
            Sketch sketch = targets.get(i).sketch();
            Item old = sources[i] == Pairing.NONE ? null : olds.get(sources[i]);
            // A text that has changed is made anew where it goes.
            if (old == null || (!staying.get(i) && sketch instanceof Scalar && sketch.digest != old.sketch().digest)) {
                insert(
                        sketch instanceof Scalar text ? TextPatch.nodeOf(text, patch.spell(text)) : maker.of(sketch),
                        place);
                continue;
            }
            used.set(sources[i]);
            change(old, sketch);
            if (staying.get(i)) {
                place = new Place(old.nodes().get(old.nodes().size() - 1), true);
            } else if (place != null) {
                move(old, place);
            }
        }
        for (int i = used.nextClearBit(0); i < olds.size(); i = used.nextClearBit(i + 1)) {
            olds.get(i).nodes().forEach(node -> remove(patch, node));
        }
    }

    private boolean mustBeMadeAnew(Target target) {
        Item old = target.old() == Pairing.NONE ? null : olds.get(target.old());
        return old != null
                && old.nodes().get(0) instanceof ElementView element
                && patch.whole.mustBeMadeAnew(element, old.sketch(), target.sketch());
    }

    private void planSingle(List<Item> items) {
        olds.addAll(items);
        Item old = items.isEmpty() ? null : items.get(0);
        Tag sketch = wanted.parts.isEmpty() ? defaultFor(old) : (Tag) wanted.parts.get(0);
        if (sketch != null) {
            boolean stays = old != null
                    && (old.sketch() instanceof Tag before
                            ? DocumentPatch.canBecome(before, sketch)
                            : sketch instanceof Sketch.Described described
                                    && described
                                            .element
                                            .claims()
                                            .namesElement(
                                                    ((ElementView) old.nodes().get(0)).name()));
            targets.add(new Target(sketch, stays ? 0 : Pairing.NONE));
        }
    }

    /** A default is left out, unless its element holds something else as well. */
    private @Nullable Tag defaultFor(@Nullable Item old) {
        Form.Fallback omitted = wanted.omitted;
        return omitted != null
                        && old != null
                        && patch.whole.document.holdsUnknown(
                                (ElementView) old.nodes().get(0))
                ? patch.whole.sketcher.of(omitted.inner(), omitted.absent())
                : null;
    }

    private void planCollection(List<Item> all) {
        Set<Long> digests = new HashSet<>();
        if (all.stream().anyMatch(Item::isRepeat)) {
            wanted.parts.forEach(item -> digests.add(item.digest));
        }
        // A repeat stays as long as its value does.
        List<Item> items = all.stream()
                .filter(item -> !item.isRepeat() || !digests.contains(item.sketch().digest))
                .toList();
        Pairing pairing = Pairing.ofItems(
                items.stream().map(Item::sketch).toList(), wanted.parts, wanted.order == Lane.Order.MAP);
        int[] starts = new int[items.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = olds.size();
            takeApart(items.get(i));
        }
        for (int fresh : order(pairing.sources)) {
            Sketch sketch = wanted.parts.get(fresh);
            int old = pairing.sources[fresh];
            if (sketch instanceof Sketch.Group) {
                List<Sketch> before =
                        old == Pairing.NONE ? List.of() : items.get(old).sketch().parts;
                int[] inside = Pairing.ofFields(before, sketch.parts).sources;
                for (int i = 0; i < inside.length; i++) {
                    targets.add(new Target(
                            sketch.parts.get(i), inside[i] == Pairing.NONE ? Pairing.NONE : starts[old] + inside[i]));
                }
            } else {
                targets.add(new Target(sketch, old == Pairing.NONE ? old : starts[old]));
            }
        }
    }

    private void takeApart(Item item) {
        if (item.sketch() instanceof Sketch.Group && item.sketch() != LaneItems.VACANT) {
            for (int i = 0; i < item.nodes().size(); i++) {
                olds.add(new Item(
                        List.of(item.nodes().get(i)), item.sketch().parts.get(i), false));
            }
        } else {
            olds.add(item);
        }
    }

    /** A set or a map that has an order other than the document's keeps the document's, with its new items last. */
    private int[] order(int[] sources) {
        IntStream indexes = IntStream.range(0, sources.length);
        long paired = Arrays.stream(sources).filter(old -> old != Pairing.NONE).count();
        if (!wanted.isUnordered() || Pairing.longestRise(sources).cardinality() == paired) {
            return indexes.toArray();
        }
        return indexes.boxed()
                .sorted(Comparator.comparingInt(i -> sources[i] == Pairing.NONE ? Integer.MAX_VALUE : sources[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private @Nullable Place firstPlace(BitSet staying, @Nullable Place otherwise) {
        if (!olds.isEmpty()) {
            int first =
                    staying.isEmpty() ? 0 : targets.get(staying.nextSetBit(0)).old();
            return new Place(olds.get(first).nodes().get(0), false);
        }
        return end != null ? new Place(end, false) : otherwise;
    }

    private void change(Item old, Sketch sketch) {
        if (sketch instanceof Tag element) {
            patch.whole.change(
                    (ElementView) old.nodes().get(0), old.sketch() instanceof Tag before ? before : null, element);
        } else if (sketch instanceof Scalar text && text.digest != old.sketch().digest) {
            TextPatch.set(patch, old.nodes(), text);
        }
    }

    private void insert(Node node, @Nullable Place place) {
        if (place == null) {
            patch.edit().append(patch.element, node);
        } else if (place.after()) {
            patch.edit().insertAfter(place.anchor(), node);
        } else {
            patch.edit().insertBefore(place.anchor(), node);
        }
    }

    private void move(Item item, Place place) {
        for (NodeView node : item.nodes()) {
            if (place.after()) {
                patch.edit().moveAfter(node, place.anchor());
            } else {
                patch.edit().moveBefore(node, place.anchor());
            }
        }
    }

    private @Nullable NodeView elementFrom(int start, int step) {
        for (int i = start; i >= 0 && i < children.size(); i += step) {
            if (children.get(i).node() instanceof ElementView element) {
                return element;
            }
        }
        return null;
    }
}

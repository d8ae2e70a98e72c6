package dev.brine.xml.parser.edit;

import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The changes among the children of one element. Each method checks all before it changes anything. */
public final class ContentEdit {
    private static final Comparator<ChildSpan> BY_START = Comparator.comparingInt(ChildSpan::start);

    final List<ChildSpan> children;

    /** What happens at each child that is edited, by its index. */
    final NavigableMap<Integer, Slot> slots = new TreeMap<>();

    final List<Insertion> first = new ArrayList<>();
    final List<Insertion> last = new ArrayList<>();

    /** Whether text stands here or is edited here, so that white space is data. */
    boolean hasText;

    private final EditedElement element;
    private final DocumentEdits edits;
    private boolean textIsSet;

    static final class Slot {
        final List<Insertion> before = new ArrayList<>();
        final List<Insertion> instead = new ArrayList<>();
        final List<Insertion> after = new ArrayList<>();

        /** Whether the child is removed, replaced or moved. */
        boolean isVacated;

        Slot copy() {
            Slot copy = new Slot();
            copy.before.addAll(before);
            copy.instead.addAll(instead);
            copy.after.addAll(after);
            copy.isVacated = isVacated;
            return copy;
        }
    }

    /** Some neighbouring children, from one index to another inclusive. Only a text may be several. */
    public record Range(int from, int to) {}

    ContentEdit(EditedElement element, List<ChildSpan> children) {
        this.element = element;
        this.edits = element.edits;
        this.children = children;
        this.hasText = children.stream().anyMatch(ChildSpan::holdsText);
    }

    /** Finds the children that make up a span. */
    public Range find(int start, int end) {
        int from = Collections.binarySearch(children, new ChildSpan(ChildSpan.Kind.TEXT, start, end, false), BY_START);
        for (int i = from; i >= 0 && i < children.size() && !children.get(i).inEntity(); i++) {
            if (children.get(i).end() == end) {
                return new Range(from, i);
            }
        }
        throw RefusedEdit.insideEntity();
    }

    public void insert(Range anchor, boolean after, List<Node> nodes) {
        List<Insertion> spelled = spell(nodes, children.get(anchor.from()).start(), 0);
        beside(anchor, after).addAll(spelled);
        note(spelled);
    }

    public void insertAtEdge(boolean atEnd, List<Node> nodes) {
        List<Insertion> spelled = spell(nodes, atEnd ? element.bounds.contentEnd() : element.bounds.contentStart(), 0);
        (atEnd ? last : first).addAll(spelled);
        note(spelled);
    }

    public void replace(Range range, List<Node> nodes) {
        ChildSpan start = children.get(range.from());
        for (int i = range.from(); i <= range.to(); i++) {
            requireDroppable(i);
        }
        List<Insertion> spelled = spell(nodes, start.start(), start.kind() == ChildSpan.Kind.ELEMENT ? 1 : 0);
        for (int i = range.from(); i <= range.to(); i++) {
            drop(i);
        }
        slot(range.from()).instead.addAll(spelled);
        note(spelled);
    }

    /** What has been edited inside the node moves with it. */
    public void move(Range range, Range anchor, boolean after) {
        for (int i = range.from(); i <= range.to(); i++) {
            requireInPlace(i);
        }
        for (int i = range.from(); i <= range.to(); i++) {
            slot(i).isVacated = true;
            beside(anchor, after)
                    .add(new Insertion.Moved(
                            children.get(i).start(), children.get(i).end()));
        }
        element.touch();
    }

    /**
     * Puts text in place of all but comments and instructions. If the old text is CDATA, so is the new one.
     *
     * @param isSame whether the content is this text already, and so keeps its spelling
     */
    public void setText(String text, boolean isSame) {
        if (textIsSet || isChanged()) {
            throw RefusedEdit.overlap("changes the content of this element");
        }
        List<Integer> old = new ArrayList<>();
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).kind() != ChildSpan.Kind.REMARK
                    || children.get(i).inEntity()) {
                requireDroppable(i);
                old.add(i);
            }
        }
        int place = old.stream()
                .filter(i -> children.get(i).holdsText())
                .findFirst()
                .orElse(old.isEmpty() ? -1 : old.get(0));
        if (!isSame) {
            boolean isCdata = place >= 0 && children.get(place).kind() == ChildSpan.Kind.CDATA;
            List<Node> nodes = text.isEmpty() ? List.of() : List.of(isCdata ? Text.cdata(text) : Text.of(text));
            List<Insertion> spelled = spell(nodes, element.bounds.start(), 0);
            old.forEach(this::drop);
            (place < 0 ? last : slot(place).instead).addAll(spelled);
            hasText = true;
        }
        textIsSet = true;
        element.touch();
    }

    boolean isChanged() {
        return !slots.isEmpty() || !first.isEmpty() || !last.isEmpty();
    }

    private List<Insertion> beside(Range anchor, boolean after) {
        return after ? slot(anchor.to()).after : slot(anchor.from()).before;
    }

    private Slot slot(int index) {
        hasText |= children.get(index).kind() == ChildSpan.Kind.BLANK;
        return slots.computeIfAbsent(index, key -> new Slot());
    }

    private void requireInPlace(int index) {
        Slot slot = slots.get(index);
        if (slot != null && slot.isVacated) {
            throw RefusedEdit.overlap("removes, replaces or moves this node");
        }
    }

    private void requireDroppable(int index) {
        requireInPlace(index);
        if (edits.touched.contains(children.get(index).start())) {
            throw RefusedEdit.overlap("lies in what is to be removed or replaced");
        }
    }

    private void drop(int index) {
        slot(index).isVacated = true;
        edits.dropped.add(children.get(index).start());
    }

    /** {@code roots} is how many elements there must be among the nodes if they go outside any element. */
    private List<Insertion> spell(List<Node> nodes, int near, int roots) {
        if (element.parent == null) {
            if (nodes.stream().filter(Element.class::isInstance).count() != roots) {
                throw new RefusedEdit("a document has exactly one root element");
            } else if (nodes.stream().anyMatch(node -> node instanceof Text || node instanceof EntityRef)) {
                throw new RefusedEdit("text cannot stand outside the root element");
            }
        }
        return nodes.stream()
                .map(node -> NodeSpeller.spell(node, element, near))
                .toList();
    }

    private void note(List<Insertion> insertions) {
        for (Insertion insertion : insertions) {
            hasText |= insertion instanceof Insertion.Spelled spelled && spelled.isText();
        }
        element.touch();
    }
}

package dev.brine.xml.parser.edit;

import dev.brine.xml.parser.edit.ChildSpan.Kind;
import dev.brine.xml.parser.edit.ContentEdit.Slot;
import dev.brine.xml.parser.edit.Insertion.Indentation;
import dev.brine.xml.parser.edit.Stretch.Added;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Decides on the white space that comes and goes with the edits among one element's children. */
final class ContentLayout {
    /** For a document that shows no step of its own. */
    private static final String USUAL_STEP = "  ";

    private final EditedElement element;
    private final ContentEdit content;
    private final List<ChildSpan> children;
    private final SourceText source;
    private final Splices splices;

    /** Whether white space is data here, so that none is added or removed. */
    private final boolean isExact;

    /** For each child, the one whose indentation counts there. A comment may well have none. */
    private final int[] models;

    private @Nullable String outerStep;

    ContentLayout(EditedElement element, ContentEdit content, Splices splices) {
        this.element = element;
        this.content = content;
        this.children = content.children;
        this.source = element.edits.source;
        this.splices = splices;
        this.isExact = content.hasText || element.keepsSpace || element.preservesSpace;
        models = new int[children.size()];
        int model = 0;
        while (model < models.length && children.get(model).kind() != Kind.ELEMENT) {
            model++;
        }
        for (int i = 0; i < models.length; i++) {
            model = children.get(i).kind() == Kind.ELEMENT ? i : model;
            models[i] = model < models.length
                            && source.startsLine(children.get(model).start())
                    ? model
                    : i;
        }
    }

    void addAll() {
        int from = 0;
        int to = children.size() - 1;
        while (!isExact && from <= to && children.get(from).kind() == Kind.BLANK) {
            from++;
        }
        while (!isExact && from <= to && children.get(to).kind() == Kind.BLANK) {
            to--;
        }
        if (from > to) {
            fillEmpty(joined(content.first, content.last, List.of()));
            return;
        }
        NavigableMap<Integer, Slot> slots = new TreeMap<>(content.slots);
        copyOf(slots, from).before.addAll(0, content.first);
        copyOf(slots, to).after.addAll(content.last);
        addSlots(slots);
    }

    /** The edits themselves stay as they are, since more may follow. */
    private static Slot copyOf(Map<Integer, Slot> slots, int index) {
        return slots.compute(index, (key, slot) -> slot == null ? new Slot() : slot.copy());
    }

    private void addSlots(NavigableMap<Integer, Slot> slots) {
        // Removals with only blanks between them are made as one, so that they can take their line.
        int runStart = -1;
        int runEnd = -1;
        for (Map.Entry<Integer, Slot> entry : slots.entrySet()) {
            int index = entry.getKey();
            Slot slot = entry.getValue();
            ChildSpan child = children.get(index);
            List<Insertion> all = joined(slot.before, slot.instead, slot.after);
            if (!slot.isVacated) {
                insertBefore(index, slot.before);
                insertAfter(index, slot.after);
            } else if (isExact || !all.isEmpty()) {
                List<Stretch> stretches = separated(all, index, child.start(), source.startsLine(child.start()));
                splices.replace(
                        child.start(), child.end(), stretches.subList(Math.min(1, all.size()), stretches.size()));
            } else {
                if (runStart < 0 || source.blanksAfter(runEnd) != child.start()) {
                    remove(runStart, runEnd);
                    runStart = child.start();
                }
                runEnd = child.end();
            }
        }
        remove(runStart, runEnd);
    }

    private void remove(int start, int end) {
        if (start < 0) {
            return;
        }
        if (!source.startsLine(start)) {
            splices.replace(source.blanksBefore(start), end, "");
        } else if (source.endsLine(end)) {
            int lineEnd = source.lineEndNear(end).length();
            splices.replace(source.blanksBefore(start), source.blanksAfter(end) + lineEnd, "");
        } else {
            splices.replace(start, source.blanksAfter(end), "");
        }
    }

    private void insertBefore(int index, List<Insertion> insertions) {
        if (insertions.isEmpty()) {
            return;
        }
        int start = children.get(index).start();
        boolean onLines = !isExact && source.startsLine(start);
        List<Stretch> stretches = separated(insertions, index, start, onLines);
        Stretch separator = stretches.remove(0);
        if (onLines) {
            stretches.add(
                    0, new Added(source.indentOf(children.get(models[index]).start())));
        }
        stretches.add(onLines ? new Added(source.lineEndNear(start)) : separator);
        int position = onLines ? source.blanksBefore(start) : start;
        splices.replace(position, position, stretches);
    }

    private void insertAfter(int index, List<Insertion> insertions) {
        if (insertions.isEmpty()) {
            return;
        }
        boolean onLines =
                !isExact && source.startsLine(children.get(models[index]).start());
        int position = onLines ? endOfRemarksOnLine(index) : children.get(index).end();
        splices.replace(position, position, separated(insertions, index, position, onLines));
    }

    /** A comment that ends a node's line is about that node, and so stays beside it. */
    private int endOfRemarksOnLine(int index) {
        int end = children.get(index).end();
        for (int i = index + 1; i < children.size() && !source.endsLine(end); i++) {
            ChildSpan next = children.get(i);
            if (next.kind() == Kind.REMARK) {
                end = next.end();
            } else if (next.kind() != Kind.BLANK) {
                break;
            }
        }
        return source.endsLine(end)
                ? source.blanksAfter(end)
                : children.get(index).end();
    }

    /** Returns the insertions beside a child, with the white space that separates nodes there before each. */
    private List<Stretch> separated(List<Insertion> insertions, int index, int position, boolean onLines) {
        if (isExact || !onLines) {
            return separated(
                    insertions,
                    isExact ? "" : source.indentOf(children.get(index).start()));
        }
        String indent = source.indentOf(children.get(models[index]).start());
        return separated(insertions, new Indentation(source.lineEndNear(position), indent, step(indent)));
    }

    private static List<Stretch> separated(List<Insertion> insertions, String separator) {
        List<Stretch> stretches = new ArrayList<>();
        for (Insertion insertion : insertions) {
            stretches.add(new Added(separator));
            stretches.add(insertion.plain());
        }
        return stretches;
    }

    private static List<Stretch> separated(List<Insertion> insertions, Indentation indentation) {
        List<Stretch> stretches = new ArrayList<>();
        for (Insertion insertion : insertions) {
            stretches.add(new Added(indentation.lineEnd() + indentation.indent()));
            stretches.add(insertion.indented(indentation));
        }
        return stretches;
    }

    /** Puts the first nodes into an element that holds white space at most. */
    private void fillEmpty(List<Insertion> insertions) {
        EditedElement.Bounds bounds = element.bounds;
        boolean mayIndent = !isExact && !(element.parent != null && element.parent.contentAsItIs().hasText);
        int start = bounds.contentEnd();
        int end = start;
        List<Stretch> stretches;
        if (mayIndent && source.breaksLine(bounds.contentStart(), end) && source.startsLine(end)) {
            String lineEnd = source.lineEndNear(end);
            start = end = source.blanksBefore(end) - lineEnd.length();
            stretches = separated(insertions, oneStepIn(lineEnd, bounds.contentEnd()));
        } else if (mayIndent && source.startsLine(bounds.start())) {
            String lineEnd = source.lineEndNear(source.endsLine(bounds.end()) ? bounds.end() : bounds.start());
            start = bounds.contentStart();
            stretches = separated(insertions, oneStepIn(lineEnd, bounds.start()));
            stretches.add(new Added(lineEnd + source.indentOf(bounds.start())));
        } else {
            stretches = separated(insertions, "");
        }
        if (bounds.isEmptyTag()) {
            start = WrittenTag.at(source, bounds.start()).lastEnd();
            stretches.add(0, new Added(">"));
            stretches.add(new Added("</" + element.finalName() + ">"));
        }
        splices.replace(start, end, stretches);
    }

    private Indentation oneStepIn(String lineEnd, int tag) {
        return new Indentation(lineEnd, source.indentOf(tag) + outerStep(), outerStep());
    }

    /** Returns by how much each level is indented, given the indentation of a child. */
    private String step(String indent) {
        String step = stepFrom(element, indent);
        return step != null ? step : outerStep();
    }

    private String outerStep() {
        for (EditedElement each = element; outerStep == null; each = each.parent) {
            if (each.parent == null) {
                outerStep = USUAL_STEP;
                break;
            } else if (source.startsLine(each.bounds.start())) {
                outerStep = stepFrom(each.parent, source.indentOf(each.bounds.start()));
            }
        }
        return outerStep;
    }

    /** The root counts as not indented, even if it shares its line with the declaration. */
    private @Nullable String stepFrom(EditedElement parent, String indent) {
        if (parent.parent == null) {
            return null;
        }
        boolean startsLine = source.startsLine(parent.bounds.start());
        String outer = startsLine ? source.indentOf(parent.bounds.start()) : "";
        boolean isKnown = (startsLine || parent.parent.parent == null) && indent.startsWith(outer);
        return isKnown ? indent.substring(outer.length()) : null;
    }

    private static List<Insertion> joined(List<Insertion> first, List<Insertion> second, List<Insertion> third) {
        List<Insertion> all = new ArrayList<>(first);
        all.addAll(second);
        all.addAll(third);
        return all;
    }
}

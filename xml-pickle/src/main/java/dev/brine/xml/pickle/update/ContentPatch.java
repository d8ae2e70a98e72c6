package dev.brine.xml.pickle.update;

import dev.brine.xml.Name;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.NodeView;
import dev.brine.xml.parser.TextView;
import dev.brine.xml.pickle.report.ElementUse;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.update.Sketch.Lane;
import dev.brine.xml.pickle.update.Sketch.Scalar;
import dev.brine.xml.pickle.update.Sketch.Tag;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Edits the content of one element: deals its children out to the fields, and sees to what no field takes. */
final class ContentPatch {
    private final ElementPatch patch;
    private final boolean becomesNil;
    private final List<NodeView> contents;
    private final List<Lane> oldLanes;
    private final List<LanePatch> lanes = new ArrayList<>();

    ContentPatch(ElementPatch patch, boolean becomesNil) {
        this.patch = patch;
        this.becomesNil = becomesNil;
        this.contents = patch.element.contents();
        this.oldLanes = patch.had == null ? List.of() : patch.had.partsOf(Lane.class);
        for (Lane lane : patch.wanted.partsOf(Lane.class)) {
            Lane old = oldLanes.stream().filter(lane::hasHeadOf).findFirst().orElse(null);
            lanes.add(new LanePatch(patch, old, lane));
        }
    }

    void run() {
        List<TextView> texts = new ArrayList<>();
        for (NodeView node : contents) {
            if (node instanceof ElementView child) {
                deal(child);
                continue;
            } else if (node instanceof TextView text) {
                texts.add(text);
            }
            lanes.forEach(lane -> lane.offer(node));
        }
        if (lanes.stream().noneMatch(LanePatch::takesText)) {
            patchText(texts);
        }
        for (int i = 0; i < lanes.size(); i++) {
            if (lanes.get(i).isChanged()) {
                lanes.get(i).run(placeAmongNeighbours(i));
            }
        }
    }

    private void deal(ElementView child) {
        ElementUse use = patch.isKept() ? ElementUse.NONE : patch.whole.document.useOf(child);
        if (patch.isKept() || use.isRead()) {
            LanePatch lane = laneOf(child, use);
            if (lane != null) {
                lane.add(child, use);
            } else if (!patch.trustsSketch() || becomesNil || wasInValue(child, use) || changesMeaning(child.name())) {
                LanePatch.remove(patch, child);
            }
        } else if (becomesNil
                || patch.becomesText
                || patch.gained.hasOtherElements()
                || patch.gained.namesElement(child.name())) {
            patch.edit().remove(child);
        } else if (use.isDropped()) {
            lanes.stream().filter(lane -> takes(lane.wanted, child, use)).forEach(lane -> lane.endAt(child));
        }
    }

    private @Nullable LanePatch laneOf(ElementView child, ElementUse use) {
        for (LanePatch lane : lanes) {
            if (patch.isKept() || takes(lane.wanted, child, use)) {
                return lane;
            }
        }
        return null;
    }

    private static boolean takes(Lane lane, ElementView child, ElementUse use) {
        return ReadDocument.takes(lane.claims(), child.name(), use);
    }

    private boolean wasInValue(ElementView child, ElementUse use) {
        return oldLanes.stream().anyMatch(lane -> !lane.parts.isEmpty() && takes(lane, child, use));
    }

    private boolean changesMeaning(Name name) {
        return patch.lost.namesElement(name) || patch.gained.namesElement(name) || patch.gained.hasOtherElements();
    }

    /** Returns where a field goes that has no child yet: after the fields before it, or else before those after it. */
    private LanePatch.@Nullable Place placeAmongNeighbours(int index) {
        for (int i = index - 1; i >= 0; i--) {
            NodeView last = lanes.get(i).lastElement();
            if (last != null) {
                return new LanePatch.Place(last, true);
            }
        }
        for (int i = index + 1; i < lanes.size(); i++) {
            NodeView first = lanes.get(i).firstElement();
            if (first != null) {
                return new LanePatch.Place(first, false);
            }
        }
        return null;
    }

    private void patchText(List<TextView> pieces) {
        Tag had = patch.had;
        Scalar old = had == null ? null : had.text();
        Scalar wanted = patch.wanted.text();
        if (wanted == null) {
            boolean hadText = old != null
                    || oldLanes.stream().anyMatch(lane -> lane.parts.stream().anyMatch(Scalar.class::isInstance));
            // With no children left, even white space could be read as a text.
            boolean endsUpBare = patch.wanted.claimsText && !patch.wanted.hasItems() && (had == null || had.hasItems());
            boolean wouldBeRead = patch.gained.hasText() || (patch.wanted.claimsText && !patch.trustsSketch());
            for (TextView piece : pieces) {
                boolean isData = !Blanks.isBlank(piece.value());
                if (hadText
                        || endsUpBare
                        || (isData && becomesNil)
                        || (wouldBeRead && (isData || patch.wanted.keepsSpace))) {
                    patch.edit().remove(piece);
                }
            }
        } else if (old == null || !old.hasHeadOf(wanted) || !patch.trustsSketch() || patch.gained.hasText()) {
            if (!pieces.isEmpty()) {
                TextPatch.set(patch, pieces, wanted);
            } else if (!Scalars.readsAs(wanted, "", patch.element)) {
                addText(wanted);
            }
        }
    }

    private void addText(Scalar wanted) {
        List<Sketch> parts = patch.wanted.parts;
        boolean followsField = parts.subList(0, parts.indexOf(wanted)).stream().anyMatch(Lane.class::isInstance);
        if (followsField) {
            patch.edit().append(patch.element, TextPatch.nodeOf(wanted, patch.spell(wanted)));
        } else {
            patch.edit().prepend(patch.element, TextPatch.nodeOf(wanted, patch.spell(wanted)));
        }
    }
}

package dev.brine.xml.pickle.report;

import dev.brine.xml.pickle.input.InputElement;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a {@link Ledger} says of one element, as far as an update asks. */
public final class ElementUse {
    /** That of an element which the model does not know. */
    public static final ElementUse NONE = new ElementUse();

    private final BitSet attributes = new BitSet(0);
    private final List<Ledger.Yielded> yields = new ArrayList<>(1);
    private boolean entered;
    private boolean kept;
    private boolean dropped;
    private boolean text;

    private ElementUse() {}

    /** Returns the uses in document order. */
    public static Map<InputElement, ElementUse> in(Ledger ledger) {
        Map<InputElement, ElementUse> uses = new LinkedHashMap<>();
        ledger.forEach(entry -> {
            if (entry instanceof Ledger.Entered entered) {
                of(entered.element(), uses).entered = true;
            } else if (entry instanceof Ledger.Kept kept) {
                of(kept.element(), uses).kept = true;
            } else if (entry instanceof Ledger.Dropped dropped) {
                of(dropped.element(), uses).dropped = true;
            } else if (entry instanceof Ledger.Yielded yielded) {
                of(yielded.element(), uses).yields.add(yielded);
            } else if (entry instanceof Ledger.Taken taken && taken.attribute() == InputElement.NO_ATTRIBUTE) {
                of(taken.element(), uses).text = true;
            } else if (entry instanceof Ledger.Taken taken) {
                of(taken.element(), uses).attributes.set(taken.attribute());
            }
        });
        return uses;
    }

    private static ElementUse of(InputElement element, Map<InputElement, ElementUse> uses) {
        return uses.computeIfAbsent(element, key -> new ElementUse());
    }

    /** Tells whether a field has read the element, if only to find it blank or nil. */
    public boolean isRead() {
        return entered || kept;
    }

    /** Tells whether the element is in the value as a tree. */
    public boolean isKept() {
        return kept;
    }

    /** Tells whether a field names the element, but has left it out of its collection. */
    public boolean isDropped() {
        return dropped;
    }

    public boolean takesText() {
        return text;
    }

    public boolean takesAttribute(int index) {
        return attributes.get(index);
    }

    /** Returns what the descriptions have read from the element, innermost first. */
    public List<Ledger.Yielded> yields() {
        return yields;
    }
}

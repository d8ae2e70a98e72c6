package dev.brine.xml.pickle.read;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.Form.Gathering;
import dev.brine.xml.pickle.shape.Xsi;
import org.jspecify.annotations.Nullable;

/**
 * Where in a frame the value of a child element goes.
 *
 * @param field what the whole field claims, of which this may be one name
 * @param gathering how repeats are kept, or null if there may be none
 */
record ChildSlot(
        int index,
        ElementReader reader,
        Claims content,
        Claims field,
        @Nullable Gathering gathering,
        boolean optional) {

    /** Returns false if the child is left for whatever takes unclaimed elements. */
    boolean accept(@Nullable Object[] frame, ElementView child, Reading reading) {
        if (gathering == Gathering.LIST) {
            ItemList list = (ItemList) frame[index];
            if (list == null) {
                list = new ItemList();
                frame[index] = list;
            }
            list.append(reader.read(child, reading));
        } else if (gathering != null) {
            return gather(gathering, frame, child, reading);
        } else if (frame[index] != null) {
            throw Complaints.repeated(child, field);
        } else {
            Object value = optional ? readOptional(child, reading) : reader.read(child, reading);
            frame[index] = value == null ? Mark.NULL : value;
        }
        return true;
    }

    private boolean gather(Gathering kind, @Nullable Object[] frame, ElementView child, Reading reading) {
        Gatherer items = (Gatherer) frame[index];
        if (items == null) {
            items = new Gatherer(kind);
            frame[index] = items;
        }
        if (items.ended) {
            return false;
        }
        try {
            items.add(reader.read(child, reading), child);
        } catch (Mismatch mismatch) {
            if (kind != Gathering.LIST_UNTIL_FAILURE) {
                throw mismatch;
            }
            items.ended = true;
        }
        return !items.ended;
    }

    /** A nil element is absent, and so is a blank one that cannot be read, unless it has attributes of value. */
    private @Nullable Object readOptional(ElementView child, Reading reading) {
        boolean nil = child.attributeCount() > 0
                && Nil.isSet(child)
                && !content.attributes().contains(Xsi.NIL);
        if (nil && !hasClaimedAttribute(child)) {
            Nil.checkEmpty(child);
            return Mark.VACANT;
        }
        try {
            return reader.read(child, reading);
        } catch (Mismatch mismatch) {
            if (nil) {
                Nil.checkEmpty(child);
            } else if (!mismatch.isBlankText(child) || child.hasChildren() || hasClaimedAttribute(child)) {
                throw mismatch;
            }
            return Mark.VACANT;
        }
    }

    private boolean hasClaimedAttribute(ElementView child) {
        for (int i = 0; i < child.attributeCount(); i++) {
            String local = child.attributeName(i).local();
            boolean claimed = content.hasOtherAttributes()
                    || content.attributes().stream()
                            .anyMatch(name -> name.local().equals(local) && !name.equals(Xsi.NIL));
            if (claimed) {
                return true;
            }
        }
        return false;
    }
}

package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.Xsi;
import dev.brine.xml.pickle.input.InputElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a child element into its slot.
 *
 * @param field what the whole field claims, of which this may be one name
 * @param gathering what the children are gathered in, or null if there is only one
 * @param optional whether the child reads as absent when it is nil, or blank and not readable
 * @param strict whether the child may have only attributes that are known
 */
record ChildSlot(
        int index,
        ChildReader child,
        Claims field,
        Form.@Nullable Gathering gathering,
        boolean optional,
        boolean strict) {
    /** Returns false if the element is left for whatever takes unclaimed ones. */
    boolean fill(@Nullable Object[] slots, InputElement element, Reading reading) {
        if (gathering == Form.Gathering.LIST) {
            Object item = readItem(element, reading);
            if (slots[index] instanceof ItemList list) {
                list.append(item);
            } else {
                slots[index] = ItemList.of(item);
            }
            return true;
        } else if (gathering != null) {
            return gather(slots, gathering, element, reading);
        }
        if (slots[index] != null) {
            throw Complaints.repeated(element, field);
        }
        Object value = optional ? readOptional(element, reading) : child.read(element, reading, false);
        slots[index] = value == null ? Mark.NULL : value;
        return true;
    }

    boolean endsAtFailure() {
        return gathering == Form.Gathering.LIST_UNTIL_FAILURE;
    }

    private @Nullable Object readItem(InputElement element, Reading reading) {
        try {
            return child.read(element, reading, true);
        } catch (Mismatch mismatch) {
            throw mismatch.inItem(element);
        }
    }

    private boolean gather(@Nullable Object[] slots, Form.Gathering kind, InputElement element, Reading reading) {
        Gatherer items = (Gatherer) slots[index];
        if (items == null) {
            items = new Gatherer(kind);
            slots[index] = items;
        }
        int checkpoint = reading.checkpoint();
        try {
            if (!items.ended) {
                items.add(readItem(element, reading), List.of(element), reading);
            }
        } catch (Mismatch mismatch) {
            if (!endsAtFailure()) {
                throw mismatch;
            }
            reading.undoSince(checkpoint);
            items.ended = true;
        }
        return !items.ended;
    }

    private @Nullable Object readOptional(InputElement element, Reading reading) {
        Claims content = child.content();
        if (element.attributeCount() > 0 && !Nil.hasData(element, content) && isNil(element)) {
            return vacant(element, reading);
        }
        int checkpoint = reading.checkpoint();
        try {
            return child.read(element, reading, false);
        } catch (Mismatch mismatch) {
            if (!isNil(element) && !isBlank(element, mismatch)) {
                throw mismatch;
            }
            reading.undoSince(checkpoint);
            return vacant(element, reading);
        }
    }

    private boolean isNil(InputElement element) {
        return !child.content().attributes().contains(Xsi.NIL) && Nil.isSet(element);
    }

    private boolean isBlank(InputElement element, Mismatch mismatch) {
        boolean typed = child.content().attributes().contains(Xsi.TYPE) && element.hasAttribute(Xsi.TYPE);
        return mismatch.isBlankText(element)
                && !element.hasChildren()
                && !typed
                && !Nil.hasData(element, child.content());
    }

    private Mark vacant(InputElement element, Reading reading) {
        for (int i = 0; strict && i < element.attributeCount(); i++) {
            Name name = element.attributeName(i);
            if (!child.content().hasOtherAttributes()
                    && !child.content().namesAttribute(name, true)
                    && !Leftovers.isAlwaysAllowed(name)) {
                throw Complaints.unknownAttribute(element, i, child.content());
            }
        }
        if (reading.ledger != null) {
            reading.ledger.enter(element, child.content(), false);
            if (isNil(element)) {
                reading.take(element, element.indexOf(Xsi.NIL));
            }
        }
        return Mark.VACANT;
    }
}

package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.Form.Gathering;
import dev.brine.xml.pickle.shape.Xsi;
import org.jspecify.annotations.Nullable;

/** The kinds of {@link ChildSlot}. */
final class ChildSlots {
    private ChildSlots() {}

    /**
     * A child that does not repeat. If it is optional, it is absent when nil, or when blank and not readable, unless it
     * has attributes of value.
     *
     * @param field what the whole field claims, of which this may be one name
     * @param optional what the child's content claims if the child is optional, and otherwise null
     */
    record Single(
            int index,
            ElementReader reader,
            Claims field,
            @Nullable Claims optional) implements ChildSlot {
        @Override
        public boolean accept(@Nullable Object[] frame, ElementView child, Reading reading) {
            if (frame[index] != null) {
                throw Complaints.repeated(child, field);
            }
            Object value;
            try {
                boolean nil = optional != null && child.attributeCount() > 0 && isBareNil(child, optional);
                value = nil ? Mark.VACANT : reader.read(child, reading);
            } catch (Mismatch mismatch) {
                if (optional == null || !isVacant(child, optional, mismatch)) {
                    throw mismatch;
                }
                value = Mark.VACANT;
            }
            frame[index] = value == null ? Mark.NULL : value;
            return true;
        }
    }

    record Listed(int index, ElementReader reader) implements ChildSlot {
        @Override
        public boolean accept(@Nullable Object[] frame, ElementView child, Reading reading) {
            Object item = reader.read(child, reading);
            if (frame[index] instanceof ItemList list) {
                list.append(item);
            } else {
                frame[index] = ItemList.of(item);
            }
            return true;
        }
    }

    record Gathered(int index, ElementReader reader, Gathering gathering) implements ChildSlot {
        @Override
        public boolean accept(@Nullable Object[] frame, ElementView child, Reading reading) {
            Gatherer items = (Gatherer) frame[index];
            if (items == null) {
                items = new Gatherer(gathering);
                frame[index] = items;
            }
            try {
                if (!items.ended) {
                    items.add(reader.read(child, reading), child);
                }
            } catch (Mismatch mismatch) {
                if (gathering != Gathering.LIST_UNTIL_FAILURE) {
                    throw mismatch;
                }
                items.ended = true;
            }
            return !items.ended;
        }
    }

    static boolean isBareNil(ElementView child, Claims content) {
        return !content.hasOtherAttributes() && isNil(child, content) && !hasClaimedAttribute(child, content);
    }

    static boolean isVacant(ElementView child, Claims content, Mismatch mismatch) {
        return isNil(child, content)
                || (mismatch.isBlankText(child) && !child.hasChildren() && !hasClaimedAttribute(child, content));
    }

    private static boolean isNil(ElementView child, Claims content) {
        boolean nil = Nil.isPresent(child) && !content.attributes().contains(Xsi.NIL) && Nil.isSet(child);
        if (nil) {
            Nil.checkEmpty(child);
        }
        return nil;
    }

    private static boolean hasClaimedAttribute(ElementView child, Claims content) {
        for (int i = 0; i < child.attributeCount(); i++) {
            Name name = child.attributeName(i);
            if (content.hasOtherAttributes() || (!name.equals(Xsi.NIL) && content.namesAttribute(name, true))) {
                return true;
            }
        }
        return false;
    }
}

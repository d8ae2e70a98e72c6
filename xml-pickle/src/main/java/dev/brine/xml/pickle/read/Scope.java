package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.shape.Claims;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads an element in one pass. Each attribute and child is looked up by name and its value put into a slot of a
 * frame, from which {@code root} then makes the element's value.
 *
 * @param size the number of slots in a frame
 * @param wildcard the slot of children that have none by name
 * @param textSlot the slot of the text, or -1
 */
record Scope(
        int size,
        NameTable<AttributeSlot> attributes,
        NameTable<ChildSlot> children,
        @Nullable ChildSlot wildcard,
        int textSlot,
        Leftovers leftovers,
        Part root)
        implements ElementReader {

    @Override
    public @Nullable Object read(ElementView element, Reading reading) {
        @Nullable Object[] frame = new Object[size];
        for (int i = 0, count = element.attributeCount(); i < count; i++) {
            AttributeSlot slot = attributes.get(element.attributeName(i));
            if (slot != null) {
                slot.accept(frame, element, i);
            } else {
                otherAttribute(frame, element, i);
            }
        }
        if (element.hasChildren()) {
            for (ElementView child : element.children()) {
                ChildSlot slot = children.get(child.name());
                if (slot == null || !slot.accept(frame, child, reading)) {
                    otherChild(frame, child, slot == null, reading);
                }
            }
        }
        if (leftovers.refusesText() || reading.hasEntityRefs) {
            leftovers.checkNodes(element, reading);
        }
        return root.value(frame, element, reading);
    }

    /** Reads some neighbouring children as one item of a list. */
    @Nullable
    Object readGroup(List<ElementView> group, Reading reading) {
        @Nullable Object[] frame = new Object[size];
        for (ElementView child : group) {
            ChildSlot slot = children.get(child.name());
            if (slot == null || !slot.accept(frame, child, reading)) {
                otherChild(frame, child, slot == null, reading);
            }
        }
        return root.value(frame, group.get(0), reading);
    }

    /** Reads one run of text from mixed content. */
    @Nullable
    Object readText(String text, ElementView element, Reading reading) {
        @Nullable Object[] frame = new Object[size];
        frame[textSlot] = text;
        return root.value(frame, element, reading);
    }

    private void otherAttribute(@Nullable Object[] frame, ElementView element, int index) {
        Name name = element.attributeName(index);
        if (leftovers.others().attributes().contains(name)) {
            return;
        }
        AttributeSlot slot = Claims.isReserved(name) ? null : attributes.getByLocalName(name);
        if (slot != null) {
            slot.accept(frame, element, index);
        } else if (leftovers.makesNil(element, index)) {
            if (textSlot >= 0) {
                frame[textSlot] = Mark.NIL;
            }
        } else {
            leftovers.checkAttribute(element, index);
        }
    }

    private void otherChild(@Nullable Object[] frame, ElementView child, boolean unnamed, Reading reading) {
        Name name = child.name();
        ChildSlot slot = null;
        if (unnamed && !leftovers.others().elements().contains(name)) {
            slot = children.getByLocalName(name);
        }
        if (slot != null && slot.accept(frame, child, reading)) {
            return;
        }
        if (unnamed && slot == null && leftovers.others().namesElement(name)) {
            return;
        }
        if (wildcard == null || !wildcard.accept(frame, child, reading)) {
            leftovers.checkElement(child, unnamed && slot == null);
        }
    }
}

package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.read.NameTable.Shortcut;
import dev.brine.xml.pickle.shape.Claims;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The plan for reading an element. Each attribute and child is looked up by name and its value put into a slot of a
 * frame, from which {@code root} then makes the element's value. {@link ScopeReader} carries it out.
 *
 * @param size the number of slots in a frame
 * @param wildcard the slot of children that have none by name
 * @param textSlot the slot of the text, or -1
 * @param flat what {@code root} comes to, if it is that simple
 */
record Scope(
        int size,
        Eight<Shortcut<AttributeSlot>> firstAttributes,
        Eight<Shortcut<ChildSlot>> firstChildren,
        NameTable<AttributeSlot> attributes,
        NameTable<ChildSlot> children,
        @Nullable ChildSlot wildcard,
        int textSlot,
        Leftovers leftovers,
        boolean refusesText,
        Part root,
        @Nullable Flat flat) {

    /** A product whose part n uses no slot but n, so that the frame itself becomes the constructor's arguments. */
    record Flat(Eight<Part> parts, Function<@Nullable Object[], ?> constructor) {}

    /** Reads any attribute, known or not. */
    void attribute(@Nullable Object[] frame, ElementView element, int index) {
        Name name = element.attributeName(index);
        AttributeSlot slot = attributes.get(name);
        if (slot == null && leftovers.others().attributes().contains(name)) {
            return;
        }
        if (slot == null && !Claims.isReserved(name)) {
            slot = attributes.getByLocalName(name);
        }
        if (slot != null) {
            slot.accept(frame, element, index);
        } else if (!leftovers.makesNil(element, index)) {
            leftovers.checkAttribute(element, index);
        } else if (textSlot >= 0) {
            frame[textSlot] = Mark.NIL;
        }
    }

    /** Returns the slot for any child, or null if it is to be skipped. */
    @Nullable
    ChildSlot slotOf(ElementView child) {
        Name name = child.name();
        ChildSlot slot = children.get(name);
        if (slot != null || leftovers.others().elements().contains(name)) {
            return slot;
        }
        slot = children.getByLocalName(name);
        if (slot != null || leftovers.others().namesElement(name)) {
            return slot;
        }
        if (wildcard == null) {
            leftovers.checkElement(child, true);
        }
        return wildcard;
    }

    /** Deals with a child that its slot did not take, because the list there has ended at a failure. */
    void afterEndOfList(@Nullable Object[] frame, ElementView child, Reading reading) {
        if (wildcard == null || !wildcard.accept(frame, child, reading)) {
            leftovers.checkElement(child, false);
        }
    }

    /** Reads some neighbouring children as one item of a list. */
    @Nullable
    Object readGroup(List<ElementView> group, Reading reading) {
        @Nullable Object[] frame = new Object[size];
        for (ElementView child : group) {
            ChildSlot slot = slotOf(child);
            if (slot != null && !slot.accept(frame, child, reading)) {
                afterEndOfList(frame, child, reading);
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
}

package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.input.InputElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hot loop of reading. In one pass, each attribute and child is looked up by name and its value put into a slot.
 * Then an {@link Assembler} makes the element's value from the slots. {@link FieldsLayout} sets all this up.
 *
 * @param size the number of slots
 * @param wildcard the slot of children that have none by name
 * @param textSlot the slot of the text, or -1
 * @param separate the readers of fields that have no slot, as they go over the element by themselves
 */
record FieldsReader(
        int size,
        NameTable<AttributeSlot> attributes,
        NameTable<ChildSlot> children,
        @Nullable ChildSlot wildcard,
        int textSlot,
        List<ElementReader> separate,
        Share share,
        Leftovers leftovers,
        Assembler assembler)
        implements ElementReader {
    @Override
    public @Nullable Object read(InputElement element, Reading reading) {
        @Nullable Object[] slots = new Object[size];
        for (int i = 0, count = element.attributeCount(); i < count; i++) {
            AttributeSlot slot = attributes.get(element.attributeName(i));
            if (slot != null) {
                slot.fill(slots, element, i, reading);
            } else {
                readOtherAttribute(slots, element, i, reading);
            }
        }
        for (InputElement child = element.firstChild(); child != null; child = reading.after(child)) {
            readChild(slots, child, element, reading);
        }
        leftovers.checkText(element, reading);
        return assembler.value(slots, element, reading);
    }

    /** Reads some neighbouring children as one item of a collection. */
    @Nullable
    Object readGroup(List<InputElement> group, InputElement parent, Reading reading) {
        @Nullable Object[] slots = new Object[size];
        for (InputElement child : group) {
            readChild(slots, child, parent, reading);
        }
        return assembler.value(slots, group.get(0), reading);
    }

    /** Reads one run of text from mixed content. */
    @Nullable
    Object readText(String text, InputElement element, Reading reading) {
        @Nullable Object[] slots = new Object[size];
        slots[textSlot] = text;
        return assembler.value(slots, element, reading);
    }

    @Override
    public void findRecursion(InputElement element, List<Reading.Task> found) {
        for (InputElement child : element.children()) {
            findRecursion(child, element, found);
        }
        for (ElementReader reader : separate) {
            reader.findRecursion(element, found);
        }
    }

    void findRecursion(InputElement child, InputElement parent, List<Reading.Task> found) {
        Name claimed = share.claimedElement(child.name(), parent);
        ChildSlot slot = claimed == null ? null : children.get(claimed);
        if (slot != null) {
            slot.child().reader().findRecursion(child, found);
        }
        if (wildcard != null && (claimed == null || (slot != null && slot.endsAtFailure()))) {
            wildcard.child().reader().findRecursion(child, found);
        }
    }

    private void readOtherAttribute(@Nullable Object[] slots, InputElement element, int index, Reading reading) {
        Name claimed = share.claimedAttribute(element.attributeName(index), element);
        AttributeSlot slot = claimed == null ? null : attributes.get(claimed);
        if (slot != null) {
            slot.fill(slots, element, index, reading);
        } else if (claimed == null && leftovers.checkAttribute(element, index)) {
            reading.take(element, index);
            if (textSlot >= 0) {
                slots[textSlot] = Mark.NIL;
            }
        }
    }

    private void readChild(@Nullable Object[] slots, InputElement child, InputElement parent, Reading reading) {
        ChildSlot slot = children.get(child.name());
        if (slot == null) {
            slot = slotOfOtherChild(child, parent);
        }
        if (slot != null && !slot.fill(slots, child, reading)) {
            afterEndOfList(slots, child, reading);
        }
    }

    /** Returns null if the child is skipped, or is left to another reader. */
    private @Nullable ChildSlot slotOfOtherChild(InputElement child, InputElement parent) {
        Name claimed = share.claimedElement(child.name(), parent);
        if (claimed != null) {
            return children.get(claimed);
        }
        leftovers.checkElement(child, parent);
        return wildcard;
    }

    /** Deals with a child that its slot did not take, because the list there has ended at a failure. */
    private void afterEndOfList(@Nullable Object[] slots, InputElement child, Reading reading) {
        if (wildcard == null || !wildcard.fill(slots, child, reading)) {
            leftovers.checkAfterEndOfList(child);
            if (reading.ledger != null) {
                reading.ledger.drop(child, "its list ended at an item that does not read");
            }
        }
    }
}

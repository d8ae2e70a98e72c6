package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.input.InputElement;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a collection whose items are several elements each. An item ends before an element whose field was declared
 * earlier than the last one seen, or is that same field and cannot repeat.
 */
record GroupReader(FieldsReader item, List<Description> fields, Form.Gathering gathering, Share share)
        implements ElementReader {
    @Override
    public Object read(InputElement element, Reading reading) {
        Gatherer items = new Gatherer(gathering);
        List<InputElement> group = new ArrayList<>();
        int last = -1;
        for (InputElement child : element.children()) {
            int field = fieldOf(child.name(), element);
            if (field < 0) {
                continue;
            }
            if (field < last || (field == last && !(fields.get(field).form() instanceof Form.Repeated))) {
                items.add(item.readGroup(group, element, reading), group, reading);
                group.clear();
            }
            group.add(child);
            last = field;
        }
        if (!group.isEmpty()) {
            items.add(item.readGroup(group, element, reading), group, reading);
        }
        return items.result();
    }

    @Override
    public void findRecursion(InputElement element, List<Reading.Task> found) {
        for (InputElement child : element.children()) {
            if (fieldOf(child.name(), element) >= 0) {
                item.findRecursion(child, element, found);
            }
        }
    }

    /** Returns -1 for a child that is part of no item. */
    private int fieldOf(Name found, InputElement parent) {
        Name claimed = share.claimedElement(found, parent);
        for (int i = 0; i < fields.size(); i++) {
            Claims claims = fields.get(i).claims();
            if (claimed == null ? claims.hasOtherElements() : claims.elements().contains(claimed)) {
                return i;
            }
        }
        return -1;
    }
}

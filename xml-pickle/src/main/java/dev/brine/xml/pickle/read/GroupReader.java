package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.Form;
import dev.brine.xml.pickle.shape.Form.Gathering;
import dev.brine.xml.pickle.shape.Shape;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a collection whose items are several elements each. An item ends before an element whose field was declared
 * earlier than the last one seen, or is that same field and cannot repeat.
 */
record GroupReader(Scope item, List<Shape> fields, Gathering gathering, Claims own, Claims others)
        implements ElementReader {
    @Override
    public Object read(ElementView element, Reading reading) {
        Gatherer items = new Gatherer(gathering);
        List<ElementView> group = new ArrayList<>();
        int last = -1;
        for (ElementView child : element.children()) {
            if (Shares.takesElement(own, others, child.name())) {
                int field = fieldOf(child.name());
                if (field < last || (field == last && !(fields.get(field).form() instanceof Form.Repeated))) {
                    items.add(item.readGroup(group, reading), group.get(0));
                    group.clear();
                }
                group.add(child);
                last = field;
            }
        }
        if (!group.isEmpty()) {
            items.add(item.readGroup(group, reading), group.get(0));
        }
        return items.result();
    }

    private int fieldOf(Name name) {
        int byLocalName = -1;
        int wildcard = -1;
        for (int i = 0; i < fields.size(); i++) {
            Claims claims = fields.get(i).claims();
            if (claims.elements().contains(name)) {
                return i;
            }
            byLocalName = byLocalName < 0 && claims.namesElement(name) ? i : byLocalName;
            wildcard = claims.hasOtherElements() ? i : wildcard;
        }
        return byLocalName < 0 ? wildcard : byLocalName;
    }
}

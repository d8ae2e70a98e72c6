package dev.brine.xml.pickle.update;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.parser.AttributeView;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.Xsi;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.update.Sketch.Scalar;
import dev.brine.xml.pickle.update.Sketch.Tag;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Edits the attributes of one element. */
final class AttributesPatch {
    private static final int ABSENT = -1;

    private final ElementPatch patch;
    private final ElementView element;
    private final List<AttributeView> present;
    private final Map<Name, Integer> indexes = new HashMap<>();
    private final Map<Name, Scalar> had;
    private final Map<Name, Scalar> wanted;

    AttributesPatch(ElementPatch patch) {
        this.patch = patch;
        this.element = patch.element;
        this.present = element.attributes();
        this.had = attributesOf(patch.had);
        this.wanted = attributesOf(patch.wanted);
        for (int i = 0; i < present.size(); i++) {
            indexes.put(present.get(i).name(), i);
        }
    }

    /** Returns whether the element has become nil. */
    boolean run() {
        BitSet staying = new BitSet();
        BitSet wasInValue = new BitSet();
        had.forEach((name, scalar) -> mark(wasInValue, indexOf(name, scalar)));
        wanted.forEach((name, scalar) -> mark(staying, set(name, scalar)));
        for (int i = staying.nextClearBit(0); i < present.size(); i = staying.nextClearBit(i + 1)) {
            if (wasInValue.get(i) || (present.get(i).isSpecified() && isInTheWay(i))) {
                patch.edit().remove(present.get(i));
            }
        }
        Scalar nil = wanted.get(Xsi.NIL);
        return nil != null
                && nil.source != null
                && nil.source.form() instanceof Form.Nillable
                && !had.containsKey(Xsi.NIL);
    }

    /** Returns the index of the attribute that has the value now, if the element had one. */
    private int set(Name name, Scalar scalar) {
        int index = indexOf(name, scalar);
        Scalar old = had.get(name);
        if (old != null
                && old.hasHeadOf(scalar)
                && patch.trustsSketch()
                && !patch.gained.attributes().contains(name)) {
            return index;
        } else if (index == ABSENT
                || !Scalars.readsAs(scalar, present.get(index).value(), element)) {
            declareForKept(scalar);
            patch.edit()
                    .setAttribute(
                            element, index == ABSENT ? name : present.get(index).name(), patch.spell(scalar));
        }
        return index;
    }

    private void declareForKept(Scalar scalar) {
        for (Namespace used : scalar.source == null ? patch.wanted.namespaces : List.<Namespace>of()) {
            if (!used.prefix().isEmpty() && element.namespaceOf(used.prefix()).isEmpty()) {
                patch.edit().setAttribute(element, "xmlns:" + used.prefix(), used.uri());
            }
        }
    }

    /** Tells whether an attribute that neither value has would keep the element from reading as the new one. */
    private boolean isInTheWay(int index) {
        Name name = present.get(index).name();
        boolean localNames = patch.matchesLocalNames();
        if (name.equals(Xsi.NIL)
                && Set.of("true", "1").contains(Blanks.trim(present.get(index).value()))) {
            return patch.wanted.text() != null || patch.wanted.hasItems() || !patch.trustsSketch();
        } else if (patch.use.takesAttribute(index)) {
            return !patch.trustsSketch()
                    || patch.lost.namesAttribute(name, localNames)
                    || patch.gained.namesAttribute(name, localNames);
        }
        return !name.namespace().equals(Namespace.XMLNS)
                && (patch.gained.hasOtherAttributes() || patch.gained.namesAttribute(name, localNames));
    }

    /** The document may have another of the names that a field accepts. */
    private int indexOf(Name name, Scalar scalar) {
        int index = indexes.getOrDefault(name, ABSENT);
        if (index != ABSENT || scalar.source == null) {
            return index;
        }
        Form form = scalar.source.form();
        Claims claims = form instanceof Form.Tagged tagged
                ? Claims.ofTag(tagged)
                : form instanceof Form.Attribute ? scalar.source.claims() : Claims.ofAttribute(name);
        for (int i = 0; i < present.size(); i++) {
            Name found = present.get(i).name();
            if (!wanted.containsKey(found)
                    && !had.containsKey(found)
                    && claims.namesAttribute(found, patch.matchesLocalNames())) {
                return i;
            }
        }
        return ABSENT;
    }

    private static void mark(BitSet marks, int index) {
        if (index != ABSENT) {
            marks.set(index);
        }
    }

    private static Map<Name, Scalar> attributesOf(@Nullable Tag sketch) {
        Map<Name, Scalar> attributes = new LinkedHashMap<>();
        for (Sketch part : sketch == null ? List.<Sketch>of() : sketch.parts) {
            if (part instanceof Scalar scalar && scalar.attribute != null) {
                attributes.put(scalar.attribute, scalar);
            }
        }
        return attributes;
    }
}

package dev.brine.xml.codegen.xsd;

import com.sun.xml.xsom.XSComplexType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which complex types can stand for which by {@code xsi:type}. A head is the declared type of an element that other
 * types derive from, and its family is all that such an element can be.
 */
public final class TypeFamilies {
    private final Map<XSComplexType, List<XSComplexType>> derived = new HashMap<>();
    private final Set<XSComplexType> named;

    public TypeFamilies(SchemaIndex index) {
        named = new HashSet<>(index.namedComplexTypes());
        for (XSComplexType type : index.namedComplexTypes()) {
            XSComplexType base = type.isAbstract() ? null : Components.parent(type);
            for (; base != null; base = Components.parent(base)) {
                if (index.isDeclaredType(base) && named.contains(base)) {
                    derived.computeIfAbsent(base, head -> new ArrayList<>()).add(type);
                }
            }
        }
    }

    /** Tells whether some element is valid only with an {@code xsi:type}. */
    public boolean anyHeadIsAbstract() {
        return derived.keySet().stream().anyMatch(XSComplexType::isAbstract);
    }

    public boolean isHead(XSComplexType type) {
        return derived.containsKey(type);
    }

    /** Returns the types that an element of a head's type can have. The head comes first, unless it is abstract. */
    public List<XSComplexType> members(XSComplexType head) {
        List<XSComplexType> members = new ArrayList<>(derived.getOrDefault(head, List.of()));
        if (!head.isAbstract()) {
            members.add(0, head);
        }
        return members;
    }

    /** Returns the nearest head above a type, or null. A type with no name is in no family. */
    public @Nullable XSComplexType headAbove(XSComplexType type) {
        boolean canBeNamed = named.contains(type) && (!type.isAbstract() || isHead(type));
        XSComplexType base = canBeNamed ? Components.parent(type) : null;
        while (base != null && !isHead(base)) {
            base = Components.parent(base);
        }
        return base;
    }

    /** Returns the highest head above a type, or else the type itself. */
    public XSComplexType top(XSComplexType type) {
        XSComplexType top = type;
        for (XSComplexType above = headAbove(type); above != null; above = headAbove(above)) {
            top = above;
        }
        return top;
    }

    public boolean isInFamily(XSComplexType type) {
        return isHead(type) || headAbove(type) != null;
    }
}

package dev.brine.xml.codegen.xsd;

import com.sun.xml.xsom.XSComplexType;
import com.sun.xml.xsom.XSComponent;
import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSModelGroup;
import com.sun.xml.xsom.XSModelGroupDecl;
import com.sun.xml.xsom.XSParticle;
import com.sun.xml.xsom.XSSchema;
import com.sun.xml.xsom.XSSchemaSet;
import com.sun.xml.xsom.XSSimpleType;
import com.sun.xml.xsom.XSType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** All the elements and types of a set of schemas. */
public final class SchemaIndex {
    private final List<XSElementDecl> globalElements = new ArrayList<>();
    private final List<XSComplexType> namedComplexTypes = new ArrayList<>();
    private final List<XSSimpleType> namedSimpleTypes = new ArrayList<>();
    private final Set<XSType> declaredTypes = new HashSet<>();
    private final Set<XSComplexType> withDefaults = new HashSet<>();

    public SchemaIndex(XSSchemaSet set) {
        for (XSSchema schema : set.getSchemas()) {
            globalElements.addAll(schema.getElementDecls().values());
            namedComplexTypes.addAll(schema.getComplexTypes().values());
            namedSimpleTypes.addAll(schema.getSimpleTypes().values());
        }
        namedComplexTypes.removeIf(Components::isBuiltIn);
        namedSimpleTypes.removeIf(Components::isBuiltIn);
        globalElements.sort(Components.BY_NAME);
        namedComplexTypes.sort(Components.BY_NAME);
        namedSimpleTypes.sort(Components.BY_NAME);
        findDeclaredTypes();
    }

    private void findDeclaredTypes() {
        Deque<XSComponent> waiting = new ArrayDeque<>(globalElements);
        waiting.addAll(namedComplexTypes);
        Set<XSComponent> seen = new HashSet<>();
        while (!waiting.isEmpty()) {
            XSComponent next = waiting.remove();
            if (!seen.add(next)) {
                continue;
            }
            if (next instanceof XSElementDecl element) {
                note(element);
                waiting.add(element.getType());
            } else if (next instanceof XSComplexType type) {
                waiting.add(type.getContentType());
            } else if (next instanceof XSParticle particle) {
                waiting.add(particle.getTerm());
            } else if (next instanceof XSModelGroupDecl group) {
                waiting.add(group.getModelGroup());
            } else if (next instanceof XSModelGroup group) {
                waiting.addAll(List.of(group.getChildren()));
            }
        }
    }

    private void note(XSElementDecl element) {
        if (!element.isAbstract()) {
            declaredTypes.add(element.getType());
        }
        XSComplexType type =
                Components.preset(element) == null ? null : element.getType().asComplexType();
        for (; type != null; type = Components.addsNothing(type) ? Components.parent(type) : null) {
            withDefaults.add(type);
        }
    }

    /** Tells whether an element of this type may be empty, and then stand for its default. */
    public boolean hasElementWithDefault(XSComplexType type) {
        XSComplexType each = type;
        while (each != null && !withDefaults.contains(each)) {
            each = Components.parent(each);
        }
        return each != null;
    }

    public List<XSElementDecl> globalElements() {
        return globalElements;
    }

    public List<XSComplexType> namedComplexTypes() {
        return namedComplexTypes;
    }

    public List<XSSimpleType> namedSimpleTypes() {
        return namedSimpleTypes;
    }

    /** Tells whether an element that can occur is declared with this type, so that {@code xsi:type} may replace it. */
    public boolean isDeclaredType(XSType type) {
        return declaredTypes.contains(type);
    }
}

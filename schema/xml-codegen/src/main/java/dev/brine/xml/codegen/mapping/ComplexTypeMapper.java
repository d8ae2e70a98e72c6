package dev.brine.xml.codegen.mapping;

import com.palantir.javapoet.ClassName;
import com.sun.xml.xsom.XSAttributeDecl;
import com.sun.xml.xsom.XSAttributeUse;
import com.sun.xml.xsom.XSComplexType;
import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSSimpleType;
import com.sun.xml.xsom.XSType;
import com.sun.xml.xsom.XmlString;
import dev.brine.xml.codegen.content.ContentModel;
import dev.brine.xml.codegen.content.Occurs;
import dev.brine.xml.codegen.model.Carrier;
import dev.brine.xml.codegen.model.ClassPlan;
import dev.brine.xml.codegen.model.ElementType;
import dev.brine.xml.codegen.model.Property;
import dev.brine.xml.codegen.model.SimpleValue;
import dev.brine.xml.codegen.naming.ClassNamer;
import dev.brine.xml.codegen.naming.Identifiers;
import dev.brine.xml.codegen.naming.NamePool;
import dev.brine.xml.codegen.xsd.Components;
import dev.brine.xml.codegen.xsd.RestrictionChain;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each complex type its record, and each family of types its interface. */
final class ComplexTypeMapper {
    private final Mapping mapping;
    private final SimpleTypeMapper simpleTypes;
    private final ParticleMapper particles;
    private final boolean needsXsiType;
    private final Map<XSComplexType, ClassName> records = new HashMap<>();
    private final Map<XSComplexType, ClassName> interfaces = new HashMap<>();
    private final Set<ClassName> wanted = new HashSet<>();

    /** Types refer to each other to any depth, so their classes are planned one after the other. */
    private final Deque<Runnable> waiting = new ArrayDeque<>();

    ComplexTypeMapper(Mapping mapping, SimpleTypeMapper simpleTypes) {
        this.mapping = mapping;
        this.simpleTypes = simpleTypes;
        this.needsXsiType = mapping.families.anyHeadIsAbstract();
        this.particles = new ParticleMapper(mapping, this::elementType);
    }

    ParticleMapper particles() {
        return particles;
    }

    /** Names the types of global elements and the named ones, so that no name depends on which roots are wanted. */
    void reserveNames() {
        for (XSElementDecl element : mapping.index.globalElements()) {
            XSComplexType type = element.getType().asComplexType();
            if (type != null && type.isLocal() && !isAlias(type) && element.equals(type.getScope())) {
                recordName(type, mapping.homeOf(element));
            }
        }
        for (XSComplexType type : mapping.index.namedComplexTypes()) {
            if (!isAlias(type) && !(type.isAbstract() && mapping.families.isHead(type))) {
                recordName(type, mapping.homeOf(type));
            }
        }
        for (XSComplexType type : mapping.index.namedComplexTypes()) {
            if (mapping.families.isHead(type)) {
                List<String> names = ClassNamer.forType(type.getName());
                interfaces.put(
                        type,
                        mapping.namer.take(packageOf(type), type.isAbstract() ? names : List.of("Any" + names.get(0))));
            }
        }
    }

    ElementType elementType(XSType declared, ClassHome home) {
        if (Components.isOpen(declared)) {
            return new ElementType.Complex(record(
                    declared.isSimpleType() ? declared.getBaseType().asComplexType() : declared.asComplexType(), home));
        } else if (declared.isSimpleType()) {
            return simpleTypes.valueOf(declared.asSimpleType(), home);
        }
        XSComplexType type = declared.asComplexType();
        while (isAlias(type)) {
            type = type.getBaseType().asComplexType();
        }
        return new ElementType.Complex(mapping.families.isHead(type) ? family(type) : record(type, home));
    }

    void planAll() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    /** UBL, for one, gives each of its 870 simple elements a type that adds nothing to an amount, a code or a text. */
    private boolean isAlias(XSComplexType type) {
        XSComplexType base = Components.parent(type);
        return base != null
                && Components.addsNothing(type)
                && !needsXsiType
                && !mapping.families.isInFamily(type)
                && !mapping.families.isInFamily(base);
    }

    /** Outside a module, Java wants the cases of a sealed interface in its package. */
    private String packageOf(XSComplexType type) {
        String namespace = type.getTargetNamespace();
        return mapping.namespaces.packageOf(
                mapping.namespaces.isChosen(namespace)
                        ? namespace
                        : mapping.families.top(type).getTargetNamespace());
    }

    private ClassName recordName(XSComplexType type, ClassHome home) {
        return records.computeIfAbsent(type, unnamed -> {
            String name = Components.isAnyType(type) ? "AnyContent" : type.getName();
            return name == null
                    ? home.takeName(mapping.namer)
                    : mapping.namer.take(packageOf(type), ClassNamer.forType(name));
        });
    }

    private ClassName record(XSComplexType type, ClassHome home) {
        ClassName name = recordName(type, home);
        if (wanted.add(name)) {
            waiting.add(() -> planRecord(type, name));
        }
        return name;
    }

    private ClassName family(XSComplexType head) {
        ClassName name = Objects.requireNonNull(interfaces.get(head));
        if (wanted.add(name)) {
            Map<SchemaName, ClassName> members = new LinkedHashMap<>();
            for (XSComplexType member : mapping.families.members(head)) {
                members.put(SchemaName.of(member), record(member, mapping.homeOf(member)));
            }
            SchemaName own = SchemaName.of(head);
            mapping.model.add(
                    new ClassPlan.Family(name, Components.documentation(head), own, members.get(own), members));
        }
        return name;
    }

    /** Makes each record and interface a subtype of the nearest interface above it that is in use. */
    void linkFamilies() {
        for (XSComplexType type : mapping.index.namedComplexTypes()) {
            ClassName own = inUse(interfaces, type);
            XSComplexType head = mapping.families.headAbove(type);
            while (head != null && inUse(interfaces, head) == null) {
                head = mapping.families.headAbove(head);
            }
            ClassName above = head == null ? null : inUse(interfaces, head);
            link(own != null ? own : above, inUse(records, type));
            link(above, own);
        }
    }

    private @Nullable ClassName inUse(Map<XSComplexType, ClassName> names, XSComplexType type) {
        ClassName name = names.get(type);
        return wanted.contains(name) ? name : null;
    }

    private void link(@Nullable ClassName supertype, @Nullable ClassName subtype) {
        if (supertype != null && subtype != null) {
            mapping.model.addSubtype(supertype, subtype);
        }
    }

    private void planRecord(XSComplexType type, ClassName name) {
        NamePool members = mapping.newMembers();
        XSSimpleType simple = type.getContentType().asSimpleType();
        List<Property> content = new ArrayList<>();
        boolean needsOrder = false;
        if (Components.isAnyType(type)) {
            content.add(new Property(members.take("nodes"), Carrier.Kept.NODES));
        } else if (simple != null) {
            content.add(text(
                    type, simpleTypes.valueOf(simple, ClassHome.in(name, name.simpleName() + "-value")), members));
        } else if (Components.isMixed(type)) {
            content.add(particles.mixed(ContentModel.distinctLeaves(type), name, members));
        } else {
            ContentModel model = ContentModel.of(type);
            content.addAll(particles.properties(model.particles(), name, members));
            needsOrder = model.needsOrder();
        }
        List<Property> properties = new ArrayList<>();
        for (XSAttributeUse use : Components.attributes(type)) {
            properties.add(attribute(use, name, members));
        }
        properties.addAll(simple != null ? 0 : properties.size(), content);
        if (Components.hasAttributeWildcard(type)) {
            properties.add(new Property(members.take("otherAttributes"), Carrier.Kept.ATTRIBUTES));
        }
        if (keepsOwnType(type)) {
            mapping.model.addOwnType(name, SchemaName.of(type));
        }
        XSElementDecl element = type.getScope();
        mapping.model.add(new ClassPlan.Product(
                name,
                Components.documentation(type, element == null ? type : element),
                element == null ? "The type " + type.getName() + "." : "The element " + element.getName() + ".",
                properties,
                false,
                needsOrder));
    }

    /**
     * Programs that must write {@code xsi:type} somewhere often write it where they need not. Keeping that rules out
     * annotations and slows reading, so other schemas do without, outside their families. A wildcard keeps it too.
     */
    private boolean keepsOwnType(XSComplexType type) {
        return (needsXsiType || mapping.families.isInFamily(type))
                && type.isGlobal()
                && mapping.index.isDeclaredType(type)
                && !mapping.families.isHead(type)
                && !Components.hasAttributeWildcard(type);
    }

    private Property text(XSComplexType type, SimpleValue value, NamePool members) {
        boolean readsEmpty = value.isString() && !mapping.options.checksFacets();
        Occurs occurs = Occurs.of(!readsEmpty && mapping.index.hasElementWithDefault(type), false);
        return new Property(members.take("value"), new Carrier.InText(value), occurs, "", null);
    }

    private Property attribute(XSAttributeUse use, ClassName owner, NamePool members) {
        XSAttributeDecl declaration = use.getDecl();
        String plain = Identifiers.member(declaration.getName());
        String name = members.take(plain, plain + "Attribute");
        ClassHome home =
                declaration.isGlobal() ? mapping.homeOf(declaration) : ClassHome.in(owner, declaration.getName());
        SimpleValue value = simpleTypes.valueOf(declaration.getType(), home);
        boolean isFixed = use.getFixedValue() != null;
        XmlString given = isFixed ? use.getFixedValue() : use.getDefaultValue();
        Property.Preset preset = null;
        if (given != null) {
            String text = new RestrictionChain(declaration.getType()).spelling(given);
            preset = Presets.of(text, isFixed, value, name, use.isRequired() ? null : members, mapping.model);
            value = isFixed && mapping.options.checksFacets() ? FacetCode.fixed(value, text) : value;
        }
        return new Property(
                name,
                new Carrier.InAttribute(SchemaName.of(declaration), value),
                Occurs.of(!use.isRequired(), false),
                Components.documentation(use, declaration),
                preset);
    }
}

package dev.brine.xml.codegen.xsd;

import com.sun.xml.xsom.XSAnnotation;
import com.sun.xml.xsom.XSAttContainer;
import com.sun.xml.xsom.XSAttGroupDecl;
import com.sun.xml.xsom.XSAttributeUse;
import com.sun.xml.xsom.XSComplexType;
import com.sun.xml.xsom.XSComponent;
import com.sun.xml.xsom.XSDeclaration;
import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSType;
import com.sun.xml.xsom.XmlString;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions about single components. */
public final class Components {
    /** XSOM keeps many things in hash tables, and the output must be the same on every run. */
    public static final Comparator<XSDeclaration> BY_NAME = Comparator.comparing(SchemaName::of);

    private static final Set<String> BUILT_IN = Set.of("""
            anyType anySimpleType string boolean decimal float double duration dateTime time date gYearMonth gYear
            gMonthDay gDay gMonth hexBinary base64Binary anyURI QName NOTATION normalizedString token language NMTOKEN
            NMTOKENS Name NCName ID IDREF IDREFS ENTITY ENTITIES integer nonPositiveInteger negativeInteger long int
            short byte nonNegativeInteger unsignedLong unsignedInt unsignedShort unsignedByte positiveInteger
            """.split("\\s"));

    private Components() {}

    /** Returns the documentation of a component, or the empty string. */
    public static String documentation(XSComponent component) {
        XSAnnotation annotation = component.getAnnotation();
        return annotation != null && annotation.getAnnotation() instanceof String text ? text : "";
    }

    /** Returns the documentation of the first of two components that has any. */
    public static String documentation(XSComponent first, XSComponent second) {
        String text = documentation(first);
        return text.isEmpty() ? documentation(second) : text;
    }

    /** The schema for schemas has other types in the same namespace. */
    public static boolean isBuiltIn(XSType type) {
        return type.getTargetNamespace().equals(SchemaName.XSD) && type.isGlobal() && BUILT_IN.contains(type.getName());
    }

    /** Tells whether this is {@code xs:anyType}, which is its own base. */
    public static boolean isAnyType(XSType type) {
        return type.equals(type.getBaseType());
    }

    /** Tells whether this is {@code xs:anyType} or {@code xs:anySimpleType}, which leave the type to the document. */
    public static boolean isOpen(XSType type) {
        return isAnyType(type) || (type.isSimpleType() && isAnyType(type.getBaseType()));
    }

    /** Returns the complex type that this one derives from, or null if there is none but {@code xs:anyType}. */
    public static @Nullable XSComplexType parent(XSComplexType type) {
        XSComplexType base = type.getBaseType().asComplexType();
        return base == null || isAnyType(base) ? null : base;
    }

    /** An extension of a mixed type is mixed, whether or not it says so. */
    public static boolean isMixed(XSComplexType type) {
        XSComplexType each = type;
        while (each != null && !each.isMixed() && each.getDerivationMethod() == XSType.EXTENSION) {
            each = each.getBaseType().asComplexType();
        }
        return each != null && each.isMixed();
    }

    /** Returns the default or the fixed value of an element, or null. */
    public static @Nullable XmlString preset(XSElementDecl element) {
        return element.getFixedValue() != null ? element.getFixedValue() : element.getDefaultValue();
    }

    /** Returns the elements that may stand where this one is named: itself first, and then its substitutes. */
    public static List<XSElementDecl> substitutes(XSElementDecl head) {
        List<XSElementDecl> all = new ArrayList<>(head.getSubstitutables());
        all.removeIf(XSElementDecl::isAbstract);
        all.sort(Comparator.<XSElementDecl, Boolean>comparing(each -> !each.equals(head))
                .thenComparing(BY_NAME));
        return all;
    }

    /** Returns the attributes of a type, with those of its bases first. */
    public static List<XSAttributeUse> attributes(XSComplexType type) {
        Deque<XSComplexType> line = new ArrayDeque<>();
        for (XSComplexType each = type; each != null; each = parent(each)) {
            line.push(each);
        }
        Map<SchemaName, XSAttributeUse> uses = new LinkedHashMap<>();
        for (XSComplexType each : line) {
            if (each.getDerivationMethod() == XSType.RESTRICTION) {
                uses.keySet().removeIf(name -> each.getAttributeUse(name.namespace(), name.local()) == null);
            }
            addAttributes(each, uses);
        }
        uses.keySet().removeIf(name -> name.namespace().equals(SchemaName.XSI));
        return List.copyOf(uses.values());
    }

    private static void addAttributes(XSAttContainer holder, Map<SchemaName, XSAttributeUse> uses) {
        for (XSAttributeUse use : holder.getDeclaredAttributeUses()) {
            uses.put(SchemaName.of(use.getDecl()), use);
        }
        List<XSAttGroupDecl> groups = new ArrayList<>(holder.getAttGroups());
        groups.sort(BY_NAME);
        for (XSAttGroupDecl group : groups) {
            addAttributes(group, uses);
        }
    }

    /** XSOM overlooks the wildcard of an attribute group that stands in another. */
    public static boolean hasAttributeWildcard(XSAttContainer holder) {
        return holder.getAttributeWildcard() != null
                || holder.getAttGroups().stream().anyMatch(Components::hasAttributeWildcard)
                || (holder instanceof XSComplexType type
                        && type.getDerivationMethod() == XSType.EXTENSION
                        && type.getBaseType() instanceof XSComplexType base
                        && hasAttributeWildcard(base));
    }

    /** Tells whether a type of simple content is only another name for its base. */
    public static boolean addsNothing(XSComplexType type) {
        return type.getDerivationMethod() == XSType.EXTENSION
                && type.getContentType().asSimpleType() != null
                && parent(type) != null
                && type.getDeclaredAttributeUses().isEmpty()
                && type.getAttGroups().isEmpty()
                && hasAttributeWildcard(type)
                        == hasAttributeWildcard(type.getBaseType().asComplexType());
    }
}

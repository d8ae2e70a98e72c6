package dev.brine.xml.codegen.mapping;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.sun.xml.xsom.XSFacet;
import com.sun.xml.xsom.XSSimpleType;
import dev.brine.xml.codegen.config.CodegenException;
import dev.brine.xml.codegen.config.UserType;
import dev.brine.xml.codegen.model.ClassPlan;
import dev.brine.xml.codegen.model.Library;
import dev.brine.xml.codegen.model.SimpleValue;
import dev.brine.xml.codegen.naming.ClassNamer;
import dev.brine.xml.codegen.naming.NamePool;
import dev.brine.xml.codegen.xsd.Components;
import dev.brine.xml.codegen.xsd.RestrictionChain;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each simple type its Java type and its codec. */
final class SimpleTypeMapper {
    private final Mapping mapping;
    private final Map<XSSimpleType, SimpleValue> values = new HashMap<>();
    private final Map<XSSimpleType, ClassName> names = new HashMap<>();

    SimpleTypeMapper(Mapping mapping) {
        this.mapping = mapping;
    }

    /** Keeps a name for each named type that is likely to be a class, before parts of other types can take it. */
    void reserveNames() {
        for (XSSimpleType type : mapping.index.namedSimpleTypes()) {
            if (type.isUnion() || type.equals(new RestrictionChain(type).declaring(XSFacet.FACET_ENUMERATION))) {
                names.put(type, nameOf(type, mapping.homeOf(type)));
            }
        }
    }

    SimpleValue valueOf(XSSimpleType type, ClassHome home) {
        SimpleValue value = values.get(type);
        if (value == null) {
            value = map(type, type.isGlobal() ? mapping.homeOf(type) : home);
            values.put(type, value);
        }
        return value;
    }

    private SimpleValue map(XSSimpleType type, ClassHome home) {
        RestrictionChain restrictions = new RestrictionChain(type);
        SimpleValue own = usersOwn(restrictions);
        if (own != null) {
            return own;
        } else if (restrictions.steps().size() > 1
                && !Components.isBuiltIn(type)
                && type.asRestriction().getDeclaredFacets().isEmpty()) {
            return valueOf(type.getSimpleBaseType(), home);
        } else if (type.equals(restrictions.declaring(XSFacet.FACET_ENUMERATION))) {
            return enumeration(type, restrictions, home);
        } else if (type.isUnion()) {
            return union(type, home);
        }
        SimpleValue plain = unchecked(restrictions, home);
        // Any other spelling of a number may break its pattern, so the codec needs that to write a valid one.
        List<CodeBlock> facets = mapping.options.checksFacets()
                ? facets(restrictions, plain)
                : isKeptAsWritten(restrictions, plain) ? List.of() : FacetCode.patterns(restrictions);
        return facets.isEmpty() ? plain : held(type, home, FacetCode.restricted(plain, facets));
    }

    /** A restriction has the user's type for its base too, unless it is an enumeration. Built-in types never do. */
    private @Nullable SimpleValue usersOwn(RestrictionChain type) {
        for (XSSimpleType step : type.steps()) {
            for (Map.Entry<String, UserType> option : mapping.options.types().entrySet()) {
                if (step.isGlobal() && SchemaName.of(step).isMeantBy(option.getKey())) {
                    UserType own = option.getValue();
                    return SimpleValue.in(
                            className(own.javaType()), className(own.codecClass()), own.codecField(), false);
                }
            }
            if (Components.isBuiltIn(step) || step.equals(type.declaring(XSFacet.FACET_ENUMERATION))) {
                break;
            }
        }
        return null;
    }

    private static ClassName className(String canonical) {
        try {
            return ClassName.bestGuess(canonical);
        } catch (IllegalArgumentException e) {
            throw new CodegenException("expected the full name of a class, such as com.shop.Money, found " + canonical);
        }
    }

    /** Returns the value of a type without the facets that it adds to an enumeration, a union, a list or a primitive. */
    private SimpleValue unchecked(RestrictionChain type, ClassHome home) {
        XSSimpleType listing = type.declaring(XSFacet.FACET_ENUMERATION);
        return listing != null ? valueOf(listing, home) : unrestricted(type, home);
    }

    private SimpleValue unrestricted(RestrictionChain type, ClassHome home) {
        XSSimpleType origin = type.origin();
        if (origin.isList()) {
            return valueOf(origin.asList().getItemType(), home.withName(home.name() + "-item"))
                    .list();
        }
        return origin.isUnion() ? valueOf(origin, home) : BuiltInValues.of(type);
    }

    private static List<CodeBlock> facets(RestrictionChain type, SimpleValue value) {
        return type.declaring(XSFacet.FACET_ENUMERATION) != null
                ? FacetCode.patterns(type)
                : FacetCode.all(type, value.type());
    }

    private static boolean isKeptAsWritten(RestrictionChain type, SimpleValue value) {
        return value.isString()
                || type.declaring(XSFacet.FACET_ENUMERATION) != null
                || value.type().equals(Library.of(Library.LIST, Library.STRING))
                || value.type().toString().startsWith(Library.time("Xs").toString());
    }

    private SimpleValue held(XSSimpleType type, ClassHome home, SimpleValue value) {
        ClassName holder = type.isGlobal()
                ? mapping.namer.take(
                        home.packageName(),
                        List.of(ClassNamer.forType(home.name()).get(0) + "Codec"))
                : home.withName(home.name() + "-codec").takeName(mapping.namer);
        String documentation = Components.isBuiltIn(type) ? "" : Components.documentation(type);
        mapping.model.add(new ClassPlan.CodecHolder(holder, documentation, value));
        return SimpleValue.in(value.type(), holder, "CODEC", false);
    }

    private SimpleValue enumeration(XSSimpleType type, RestrictionChain restrictions, ClassHome home) {
        Map<String, String> listed = Enumerations.values(restrictions);
        ClassName name = nameOf(type, home);
        boolean isText = leaves(restrictions.origin()).stream().allMatch(SimpleTypeMapper::isText);
        SimpleValue base = isText && restrictions.origin().isUnion()
                ? BuiltInValues.TOKEN
                : unrestricted(restrictions, home.withName(home.name() + "-value"));
        return enumeration(type, name, listed, isText && Enumerations.areWords(listed) ? null : base.codec());
    }

    private SimpleValue enumeration(
            XSSimpleType type, ClassName name, Map<String, String> listed, @Nullable CodeBlock base) {
        mapping.model.add(
                new ClassPlan.Enumeration(name, Components.documentation(type), Enumerations.constants(listed), base));
        return SimpleValue.of(name);
    }

    /** A union of words is an enum, one of other texts is a string, and any other is a sealed interface. */
    private SimpleValue union(XSSimpleType type, ClassHome home) {
        List<XSSimpleType> members = leaves(type);
        if (members.size() == 1) {
            return valueOf(members.get(0), home);
        }
        List<RestrictionChain> all = members.stream().map(RestrictionChain::new).toList();
        if (members.stream().allMatch(SimpleTypeMapper::isText)
                && all.stream().allMatch(each -> usersOwn(each) == null)) {
            Map<String, String> listed = new LinkedHashMap<>();
            all.forEach(each -> Enumerations.values(each).forEach(listed::putIfAbsent));
            if (all.stream().noneMatch(each -> Enumerations.values(each).isEmpty()) && Enumerations.areWords(listed)) {
                return enumeration(type, nameOf(type, home), listed, null);
            }
            return unionOfTexts(type, all, home);
        }
        ClassName name = nameOf(type, home);
        NamePool pool = NamePool.ofClasses();
        pool.reserve(name.simpleName());
        Map<String, SimpleValue> cases = new LinkedHashMap<>();
        for (XSSimpleType member : members) {
            String kind = kindOf(member);
            cases.put(pool.take("Of" + kind), checked(member, ClassHome.in(name, name.simpleName() + kind)));
        }
        mapping.model.add(new ClassPlan.Union(name, Components.documentation(type), cases));
        return SimpleValue.of(name);
    }

    private SimpleValue unionOfTexts(XSSimpleType type, List<RestrictionChain> members, ClassHome home) {
        boolean collapses = members.stream()
                .allMatch(each -> BuiltInValues.of(each).equals(BuiltInValues.TOKEN)
                        || (!Enumerations.values(each).isEmpty() && Enumerations.areWords(Enumerations.values(each))));
        if (!mapping.options.checksFacets()) {
            return collapses ? BuiltInValues.TOKEN : BuiltInValues.STRING;
        }
        SimpleValue union = null;
        for (RestrictionChain member : members) {
            List<CodeBlock> facets = FacetCode.all(member, Library.STRING);
            Set<String> words = Enumerations.values(member).keySet();
            if (!words.isEmpty()) {
                facets.add(FacetCode.facet(
                        "enumeration", words.stream().map(Library::literal).collect(CodeBlock.joining(",$W"))));
            }
            SimpleValue each = FacetCode.restricted(BuiltInValues.of(member), facets);
            union = union == null
                    ? each
                    : union.calling(CodeBlock.of("or($Z$T.class,$W$L)", Library.STRING, each.codec()));
        }
        return held(type, home, Objects.requireNonNull(union));
    }

    /** Returns a value whose facets are checked whatever the options say, since they tell the members of a union apart. */
    private SimpleValue checked(XSSimpleType type, ClassHome home) {
        RestrictionChain restrictions = new RestrictionChain(type);
        if (mapping.options.checksFacets() || usersOwn(restrictions) != null) {
            return valueOf(type, home);
        }
        XSSimpleType origin = restrictions.origin();
        SimpleValue plain = origin.isList() && restrictions.declaring(XSFacet.FACET_ENUMERATION) == null
                ? checked(origin.asList().getItemType(), home).list()
                : unchecked(restrictions, home);
        return FacetCode.restricted(plain, facets(restrictions, plain));
    }

    /** Returns the members of a union with those of the unions in it, or else the type itself. */
    private List<XSSimpleType> leaves(XSSimpleType type) {
        Set<XSSimpleType> leaves = new LinkedHashSet<>();
        addLeaves(type, leaves, new HashSet<>());
        return List.copyOf(leaves);
    }

    private void addLeaves(XSSimpleType type, Set<XSSimpleType> leaves, Set<XSSimpleType> seen) {
        if (!seen.add(type)) {
            return;
        } else if (!type.isUnion() || (seen.size() > 1 && usersOwn(new RestrictionChain(type)) != null)) {
            leaves.add(type);
            return;
        }
        for (XSSimpleType member : type.asUnion()) {
            addLeaves(member, leaves, seen);
        }
    }

    private static boolean isText(XSSimpleType type) {
        RestrictionChain restrictions = new RestrictionChain(type);
        return restrictions.isA("string") || restrictions.isA("anyURI") || restrictions.isA("anySimpleType");
    }

    private static String kindOf(XSSimpleType member) {
        RestrictionChain type = new RestrictionChain(member);
        if (member.isLocal() && isText(member) && type.declaring(XSFacet.FACET_ENUMERATION) != null) {
            return "Word";
        }
        return type.steps().stream()
                .filter(XSSimpleType::isGlobal)
                .map(step -> ClassNamer.forType(step.getName()).get(0))
                .findFirst()
                .orElse(type.origin().isList() ? "List" : "Union");
    }

    private ClassName nameOf(XSSimpleType type, ClassHome home) {
        ClassName reserved = names.get(type);
        if (reserved != null) {
            return reserved;
        }
        return type.isGlobal()
                ? mapping.namer.take(home.packageName(), ClassNamer.forType(type.getName()))
                : home.takeName(mapping.namer);
    }
}

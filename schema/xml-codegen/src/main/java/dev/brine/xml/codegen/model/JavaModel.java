package dev.brine.xml.codegen.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that is to be written. */
public final class JavaModel {
    private final Map<ClassName, ClassPlan> classes = new LinkedHashMap<>();
    private final Map<ClassName, List<ClassName>> supertypes = new HashMap<>();
    private final Map<ClassName, List<ClassName>> subtypes = new HashMap<>();
    private final Map<ClassName, SchemaName> ownTypes = new HashMap<>();
    private final List<Root> roots = new ArrayList<>();

    /** A global element. {@code value} is named as its method in {@code Roots}. */
    public record Root(SchemaName name, Property value) {}

    public void add(ClassPlan plan) {
        classes.put(plan.name(), plan);
    }

    public void add(Root root) {
        roots.add(root);
    }

    public void addSubtype(ClassName supertype, ClassName subtype) {
        supertypes.computeIfAbsent(subtype, name -> new ArrayList<>()).add(supertype);
        subtypes.computeIfAbsent(supertype, name -> new ArrayList<>()).add(subtype);
    }

    /** Lets the element of a record name the record's type in an {@code xsi:type}, though there is no need to. */
    public void addOwnType(ClassName record, SchemaName type) {
        ownTypes.put(record, type);
    }

    public @Nullable SchemaName ownType(ClassName record) {
        return ownTypes.get(record);
    }

    public Collection<ClassPlan> classes() {
        return classes.values();
    }

    public List<Root> roots() {
        return roots;
    }

    public @Nullable ClassPlan find(@Nullable TypeName name) {
        return name instanceof ClassName key ? classes.get(key) : null;
    }

    public ClassPlan.Product product(ClassName name) {
        return (ClassPlan.Product) Objects.requireNonNull(classes.get(name));
    }

    public List<ClassName> supertypes(ClassName name) {
        return supertypes.getOrDefault(name, List.of());
    }

    public List<ClassName> subtypes(ClassName name) {
        return subtypes.getOrDefault(name, List.of());
    }

    /** Returns the carriers directly in a class. Its cases and the members of its family count as groups. */
    public static List<Carrier> carriers(ClassPlan plan) {
        if (plan instanceof ClassPlan.Product product) {
            return product.properties().stream().map(Property::carrier).toList();
        } else if (plan instanceof ClassPlan.Family family) {
            return family.members().values().stream()
                    .<Carrier>map(Carrier.InGroup::new)
                    .toList();
        }
        List<Carrier> carriers = new ArrayList<>();
        for (ClassPlan.Case each : plan instanceof ClassPlan.Sum sum ? sum.cases() : List.<ClassPlan.Case>of()) {
            carriers.add(
                    each instanceof ClassPlan.Case.Wrapper wrapper
                            ? wrapper.value().carrier()
                            : each instanceof ClassPlan.Case.Direct direct
                                    ? direct.element()
                                    : new Carrier.InGroup(each.name()));
        }
        return carriers;
    }

    /** Returns the class of elements and attributes that a carrier leads to, or null. */
    public static @Nullable ClassName target(Carrier carrier) {
        if (carrier instanceof Carrier.InElement element && element.content() instanceof ElementType.Complex complex) {
            return complex.type();
        } else if (carrier instanceof Carrier.InMixed mixed) {
            return mixed.item();
        }
        return carrier instanceof Carrier.InGroup group ? group.type() : null;
    }
}

package dev.brine.xml.pickle.xsd;

import dev.brine.xml.pickle.datatype.Constraint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** A simple type of the schema. Equal ones are written once. */
sealed interface TextType {
    record BuiltIn(String local) implements TextType {
        static final TextType STRING = new BuiltIn("string");
        static final TextType TOKEN = new BuiltIn("token");
    }

    /** One step of restriction. The values of a qualified name are spelled {@code {uri}local}. */
    record Restricted(TextType base, Map<Constraint.Kind, List<String>> facets) implements TextType {}

    record Items(TextType item) implements TextType {}

    record OneOf(List<TextType> members) implements TextType {}

    /** A type with a name of its own, and a sentence on why it is not simply built in. */
    record Explained(String name, String explanation, TextType type) implements TextType {}

    default TextType with(Constraint.Kind facet, List<String> values) {
        return new Restricted(this, Map.of(facet, values));
    }

    /** Returns the type that takes what any of these does. Enumerations of one base become one. */
    static TextType anyOf(List<TextType> types) {
        Set<TextType> others = new LinkedHashSet<>();
        Map<TextType, Set<String>> words = new LinkedHashMap<>();
        for (TextType type : types) {
            for (TextType member : type instanceof OneOf union ? union.members : List.of(type)) {
                List<String> values = member.words();
                if (member instanceof Restricted step && !values.isEmpty()) {
                    words.computeIfAbsent(step.base, base -> new LinkedHashSet<>())
                            .addAll(values);
                } else {
                    others.add(member);
                }
            }
        }
        List<TextType> members = new ArrayList<>();
        words.forEach((base, values) -> members.add(base.with(Constraint.Kind.ENUMERATION, List.copyOf(values))));
        members.addAll(others);
        return others.contains(BuiltIn.STRING)
                ? BuiltIn.STRING
                : members.size() == 1 ? members.get(0) : new OneOf(members);
    }

    /** Returns the values of a type that is only an enumeration, and otherwise none. */
    default List<String> words() {
        return this instanceof Restricted step && step.facets.size() == 1
                ? step.facets.getOrDefault(Constraint.Kind.ENUMERATION, List.of())
                : List.of();
    }

    default TextType orEmpty() {
        TextType empty = BuiltIn.STRING.with(Constraint.Kind.LENGTH, List.of("0"));
        return equals(BuiltIn.TOKEN) || this instanceof Items ? this : anyOf(List.of(this, empty));
    }

    /** Tells whether this type, or one that it is made of, passes a test. */
    default boolean involves(Predicate<TextType> test) {
        if (test.test(this)) {
            return true;
        } else if (this instanceof Restricted step) {
            return step.base.involves(test);
        } else if (this instanceof Explained explained) {
            return explained.type.involves(test);
        } else if (this instanceof Items list) {
            return list.item.involves(test);
        }
        return this instanceof OneOf union && union.members.stream().anyMatch(member -> member.involves(test));
    }
}

package dev.brine.xml.codegen.mapping;

import com.sun.xml.xsom.XSFacet;
import dev.brine.xml.codegen.model.ClassPlan;
import dev.brine.xml.codegen.naming.Identifiers;
import dev.brine.xml.codegen.naming.NamePool;
import dev.brine.xml.codegen.xsd.Components;
import dev.brine.xml.codegen.xsd.RestrictionChain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the constants of simple types. */
final class Enumerations {
    private Enumerations() {}

    /** Returns the documentation of each value that a type lists, by its spelling. */
    static Map<String, String> values(RestrictionChain type) {
        Map<String, String> values = new LinkedHashMap<>();
        for (XSFacet facet : type.facets(XSFacet.FACET_ENUMERATION)) {
            values.putIfAbsent(type.spelling(facet.getValue()), Components.documentation(facet));
        }
        return values;
    }

    static List<ClassPlan.Constant> constants(Map<String, String> values) {
        // Of values such as A and A+, the one without a sign gets the plain name, whichever comes first.
        Map<String, String> names = new HashMap<>();
        NamePool pool = NamePool.ofConstants();
        values.keySet().stream()
                .sorted(Comparator.comparing(text -> !text.chars().allMatch(Character::isLetterOrDigit)))
                .forEach(text ->
                        names.put(text, pool.take(Identifiers.constant(text), Identifiers.constantWithSigns(text))));
        List<ClassPlan.Constant> constants = new ArrayList<>();
        values.forEach((text, documentation) ->
                constants.add(new ClassPlan.Constant(Objects.requireNonNull(names.get(text)), text, documentation)));
        return constants;
    }

    /** Tells whether the values are told apart by their text alone, whatever white space stands around it. */
    static boolean areWords(Map<String, String> values) {
        return values.keySet().stream().allMatch(text -> text.chars().allMatch(c -> c > ' '));
    }
}

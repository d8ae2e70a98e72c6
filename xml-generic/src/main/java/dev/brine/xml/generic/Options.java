package dev.brine.xml.generic;

import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Pickler;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The options of a deriver. They change only in a fresh copy, before that copy's deriver is made. */
final class Options {
    @Nullable
    UnaryOperator<String> typeNames;

    @Nullable
    UnaryOperator<String> componentNames;

    @Nullable
    UnaryOperator<String> enumNames;

    boolean constructorLayout;
    boolean xsiTypesForAll;
    boolean xsiNil;
    final Set<Class<?>> xsiTypes = new HashSet<>();
    final Map<TypeToken<?>, Pickler<?>> picklers = new HashMap<>();
    final Map<TypeToken<?>, Codec<?>> codecs = new HashMap<>();
    final List<Lookup> lookups = new ArrayList<>();
    final List<ShapeProvider> providers = new ArrayList<>();

    Options copy() {
        Options copy = new Options();
        copy.typeNames = typeNames;
        copy.componentNames = componentNames;
        copy.enumNames = enumNames;
        copy.constructorLayout = constructorLayout;
        copy.xsiTypesForAll = xsiTypesForAll;
        copy.xsiNil = xsiNil;
        copy.xsiTypes.addAll(xsiTypes);
        copy.picklers.putAll(picklers);
        copy.codecs.putAll(codecs);
        copy.lookups.addAll(lookups);
        copy.providers.addAll(providers);
        return copy;
    }

    /** The classes of what the user gave. Those of the functions inside a codec or a pickler cannot be known. */
    List<Class<?>> userClasses() {
        List<Class<?>> classes = new ArrayList<>(xsiTypes);
        for (Object names : Arrays.asList(typeNames, componentNames, enumNames)) {
            if (names != null && !(names instanceof NameStyle)) {
                classes.add(names.getClass());
            }
        }
        for (TypeToken<?> type : picklers.keySet()) {
            classes.add(type.rawType());
        }
        for (TypeToken<?> type : codecs.keySet()) {
            classes.add(type.rawType());
        }
        for (Lookup lookup : lookups) {
            classes.add(lookup.lookupClass());
        }
        for (ShapeProvider provider : providers) {
            classes.add(provider.getClass());
        }
        return classes;
    }

    boolean usesXsiType(TypeToken<?> sum) {
        return xsiTypesForAll || xsiTypes.contains(sum.rawType());
    }
}

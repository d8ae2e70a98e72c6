package dev.brine.xml.generic.catalog;

import dev.brine.xml.generic.model.AnnotationReader;
import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Pickler;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The options of a deriver. They change only in a fresh copy, before that copy's deriver is made. */
public final class DeriverOptions {
    public final AnnotationReader annotations;
    public @Nullable UnaryOperator<String> typeNames;
    public @Nullable UnaryOperator<String> componentNames;
    public @Nullable UnaryOperator<String> enumNames;
    public boolean constructorLayout;
    public boolean xsiTypesForAll;
    public boolean xsiNil;
    public boolean repeatsOptionalCollections;
    public final Set<Class<?>> xsiTypes = new HashSet<>();
    public final Map<JavaType, Pickler<?>> picklers = new HashMap<>();
    public final Map<JavaType, Codec<?>> codecs = new HashMap<>();
    public final List<Lookup> lookups = new ArrayList<>();

    /** A class for each thing that the user gave, which tells the cache what loaders the deriver keeps alive. */
    public final List<Class<?>> userClasses = new ArrayList<>();

    public DeriverOptions(AnnotationReader annotations) {
        this.annotations = annotations;
    }

    public DeriverOptions copy() {
        DeriverOptions copy = new DeriverOptions(annotations);
        copy.typeNames = typeNames;
        copy.componentNames = componentNames;
        copy.enumNames = enumNames;
        copy.constructorLayout = constructorLayout;
        copy.xsiTypesForAll = xsiTypesForAll;
        copy.xsiNil = xsiNil;
        copy.repeatsOptionalCollections = repeatsOptionalCollections;
        copy.xsiTypes.addAll(xsiTypes);
        copy.picklers.putAll(picklers);
        copy.codecs.putAll(codecs);
        copy.lookups.addAll(lookups);
        copy.userClasses.addAll(userClasses);
        return copy;
    }

    public boolean usesXsiType(JavaType sum) {
        return xsiTypesForAll || xsiTypes.contains(sum.rawType());
    }
}

package dev.brine.xml.generic.reflect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells apart the cases of sealed types that have the same simple name. */
public final class ClassNames {
    private ClassNames() {}

    /** The simple name, with the enclosing classes or even the package if that is needed to tell it from the others. */
    public static String distinct(Class<?> type, List<Class<?>> namesakes) {
        for (Class<?> other : namesakes) {
            if (nestedName(other).equals(nestedName(type))) {
                return type.getPackageName() + "." + nestedName(type);
            }
        }
        return namesakes.isEmpty() ? type.getSimpleName() : nestedName(type);
    }

    private static String nestedName(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return outer == null ? type.getSimpleName() : nestedName(outer) + "." + type.getSimpleName();
    }

    /** The cases of all the sealed types that this class is a case of. */
    public static Set<Class<?>> fellowCases(Class<?> type) {
        Set<Class<?>> fellowCases = new HashSet<>();
        for (Class<?> parent : sealedParents(type)) {
            addCases(parent, fellowCases);
            fellowCases.addAll(fellowCases(parent));
        }
        return fellowCases;
    }

    private static void addCases(Class<?> type, Set<Class<?>> cases) {
        if (type.isSealed() && !type.isEnum()) {
            for (Class<?> subclass : type.getPermittedSubclasses()) {
                addCases(subclass, cases);
            }
        } else {
            cases.add(type);
        }
    }

    public static List<Class<?>> sealedParents(Class<?> type) {
        List<Class<?>> parents = new ArrayList<>();
        if (type.getSuperclass() != null && isUsersSealedType(type.getSuperclass())) {
            parents.add(type.getSuperclass());
        }
        for (Class<?> parent : type.getInterfaces()) {
            if (isUsersSealedType(parent)) {
                parents.add(parent);
            }
        }
        return parents;
    }

    // Which of the JDK's types are sealed changes between releases, and names must not.
    private static boolean isUsersSealedType(Class<?> type) {
        return type.getClassLoader() != null && type.isSealed();
    }
}

package dev.brine.xml.codegen.naming;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Hands out names that differ from each other by more than case. */
public final class NamePool {
    /** A class of such a name would hide one that generated code, or any program, needs all the time. */
    private static final List<String> COMMON_CLASSES = List.of(
            "Boolean",
            "Builder",
            "Byte",
            "Character",
            "Class",
            "Deprecated",
            "Double",
            "Enum",
            "Error",
            "Exception",
            "Float",
            "Integer",
            "Iterable",
            "List",
            "Long",
            "Map",
            "Math",
            "Namespaces",
            "Number",
            "Object",
            "Optional",
            "Override",
            "Record",
            "Roots",
            "Set",
            "Short",
            "String",
            "SuppressWarnings",
            "System",
            "Thread",
            "Void");

    /** The methods that a record or its builder has anyway, and the packages that a field must not obscure. */
    private static final List<String> COMMON_MEMBERS = List.of(
            "build",
            "builder",
            "clone",
            "describe",
            "com",
            "dev",
            "equals",
            "finalize",
            "getClass",
            "hashCode",
            "java",
            "notify",
            "notifyAll",
            "org",
            "pickler",
            "toBuilder",
            "toString",
            "wait");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final boolean namesFiles;

    private NamePool(boolean namesFiles, List<String> reserved) {
        this.namesFiles = namesFiles;
        reserved.forEach(this::reserve);
    }

    public static NamePool ofClasses() {
        return new NamePool(true, COMMON_CLASSES);
    }

    public static NamePool ofFolders() {
        return new NamePool(true, List.of());
    }

    public static NamePool ofConstants() {
        return new NamePool(false, List.of("XML_CODEC"));
    }

    /** {@code packages} are the first parts of the names of packages that the code may have to spell out. */
    public static NamePool ofMembers(Collection<String> packages) {
        NamePool pool = new NamePool(false, COMMON_MEMBERS);
        packages.forEach(pool::reserve);
        return pool;
    }

    /** Tells whether no member can have this name, whatever the others are called. */
    public static boolean isReservedMember(String name) {
        return Identifiers.isKeyword(name) || COMMON_MEMBERS.contains(name);
    }

    public void reserve(String name) {
        taken.add(name.toLowerCase(Locale.ROOT));
    }

    /** Takes the first of the names that is free, or else the last with a number. */
    public String take(List<String> names) {
        for (String name : names) {
            boolean allowed = !Identifiers.isKeyword(name) && !(namesFiles && Identifiers.isDevice(name));
            if (allowed && taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
        String last = names.get(names.size() - 1);
        String stem = Character.isLowerCase(last.charAt(last.length() - 1)) ? last : last + "_";
        String numbered;
        do {
            numbered = stem + numbers.merge(stem, 2, (before, first) -> before + 1);
        } while (!taken.add(numbered.toLowerCase(Locale.ROOT)));
        return numbered;
    }

    public String take(String... names) {
        return take(List.of(names));
    }
}

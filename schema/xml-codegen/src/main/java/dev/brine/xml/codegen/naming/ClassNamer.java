package dev.brine.xml.codegen.naming;

import com.palantir.javapoet.ClassName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names the classes. The types that a schema names come first, so that they get the short names. */
public final class ClassNamer {
    /** The ways in which schemas mark a name as that of a type. */
    private static final Pattern DECORATION = Pattern.compile("^(CT_|ST_|t(?=[A-Z][a-z]))|(?<=.)[-_.]?(Type|_type)$");

    private final Map<String, NamePool> pools = new HashMap<>();

    /** Takes the first of the names that is free in a package. */
    public ClassName take(String packageName, List<String> names) {
        NamePool pool = pools.computeIfAbsent(packageName, name -> NamePool.ofClasses());
        return ClassName.get(packageName, pool.take(names));
    }

    /** Returns the names for a type of the schema, the shortest first. */
    public static List<String> forType(String name) {
        String bare = DECORATION.matcher(name).replaceFirst("");
        // HL7 and others put the name of a model before that of each type.
        String last = bare.matches(".*[0-9][.][A-Z][a-z].*") ? bare.substring(bare.lastIndexOf('.') + 1) : bare;
        String shortest = Identifiers.type(last);
        return List.of(shortest, Identifiers.type(bare), shortest + "Type");
    }

    /** Returns the names for something that has none but that of its element or attribute, or of its part in a type. */
    public static List<String> forPart(@Nullable ClassName owner, String name) {
        String own = Identifiers.type(name);
        return owner == null
                ? List.of(own, own + "Element")
                : List.of(own, Identifiers.type(owner.simpleName() + "-" + name));
    }
}

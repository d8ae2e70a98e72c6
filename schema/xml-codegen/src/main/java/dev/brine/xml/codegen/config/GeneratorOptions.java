package dev.brine.xml.codegen.config;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What to generate. Names of a schema's components are spelled {@code local} or {@code {uri}local}.
 *
 * @param basePackage the package of {@code Roots}
 * @param packages the package of each namespace for which the user chose one
 * @param roots the global elements that are wanted, or none for all
 * @param types the user's own types, by the name of the simple type that each replaces
 * @param checksFacets whether reading and writing refuse a value that breaks a facet
 */
public record GeneratorOptions(
        String basePackage,
        Map<String, String> packages,
        List<String> roots,
        Map<String, UserType> types,
        boolean checksFacets) {
    /** Copies the maps in sorted order, so that every run sees the same. */
    public GeneratorOptions {
        packages = Collections.unmodifiableMap(new TreeMap<>(packages));
        roots = List.copyOf(roots);
        types = Collections.unmodifiableMap(new TreeMap<>(types));
    }

    /** No options but the package. */
    public static GeneratorOptions of(String basePackage) {
        return new GeneratorOptions(basePackage, Map.of(), List.of(), Map.of(), false);
    }
}

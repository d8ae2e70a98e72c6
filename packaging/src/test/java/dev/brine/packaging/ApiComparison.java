package dev.brine.packaging;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiParameter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Has japicmp compare a module's released jar with today's. The lists hold the jars of all modules and their libraries. */
record ApiComparison(List<Path> releasedJars, List<Path> todaysJars) {
    /** Returns a line for each change that breaks a caller. */
    List<String> breaks(Path released, Path today) {
        List<String> breaks = new ArrayList<>();
        Set<String> exported = exportsOf(released);
        if (exported.isEmpty()) {
            return breaks;
        }
        Set<String> stillExported = exportsOf(today);
        exported.stream()
                .filter(name -> !stillExported.contains(name))
                .forEach(name -> breaks.add(name + ": no longer exported"));
        List<JApiClass> classes = new JarArchiveComparator(options(exported))
                .compare(new JApiCmpArchive(released.toFile(), "0"), new JApiCmpArchive(today.toFile(), "0"));
        if (classes.stream().noneMatch(type -> type.getOldClass().isPresent())) {
            throw new IllegalStateException("no class of " + released + " was compared");
        }
        classes.forEach(type -> breaks.addAll(breaksOf(type)));
        return breaks;
    }

    private JarArchiveComparatorOptions options(Set<String> exported) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        // Kotlin's reified functions, and the bridges that fill in default arguments, are synthetic.
        options.setIncludeSynthetic(true);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(releasedJars.stream().map(Path::toString).toList());
        options.setNewClassPath(todaysJars.stream().map(Path::toString).toList());
        options.getFilters().getExcludes().addAll(NotApi.filters(exported));
        return options;
    }

    /** The API of an automatic module is the package of its name. */
    private static Set<String> exportsOf(Path jar) {
        ModuleDescriptor module = ModuleFinder.of(jar).findAll().stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(jar + " is missing"))
                .descriptor();
        if (module.isAutomatic()) {
            return module.packages().contains(module.name()) ? Set.of(module.name()) : Set.of();
        }
        return module.exports().stream()
                .filter(exports -> !exports.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
    }

    private static List<String> breaksOf(JApiClass type) {
        String name = type.getFullyQualifiedName();
        List<String> lines = new ArrayList<>();
        describe(name, type, lines);
        describe(name, type.getSuperclass(), lines);
        type.getInterfaces().forEach(each -> describe(name + " as " + each.getFullyQualifiedName(), each, lines));
        type.getFields().forEach(field -> describe(name + "." + field.getName(), field, lines));
        type.getConstructors().forEach(each -> describe("new " + name + parameters(each), each, lines));
        type.getMethods().forEach(each -> describe(name + "." + each.getName() + parameters(each), each, lines));
        if (lines.isEmpty() && !(type.isBinaryCompatible() && type.isSourceCompatible())) {
            lines.add(name + ": incompatible");
        }
        return lines;
    }

    private static String parameters(JApiBehavior member) {
        return member.getParameters().stream().map(JApiParameter::getType).collect(Collectors.joining(", ", "(", ")"));
    }

    private static void describe(String name, JApiCompatibility item, List<String> lines) {
        for (JApiCompatibilityChange change : item.getCompatibilityChanges()) {
            if (!change.isBinaryCompatible()) {
                lines.add(name + ": " + change.getType() + " breaks binaries");
            } else if (!change.isSourceCompatible()) {
                lines.add(name + ": " + change.getType() + " breaks source");
            }
        }
    }
}

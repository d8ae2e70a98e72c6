package dev.brine.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PackageCyclesTest {
    private static final Pattern USE = Pattern.compile("(?m)^ +(\\S+) +-> +(\\S+)");

    @ParameterizedTest
    @MethodSource("dev.brine.packaging.Published#all")
    void packagesFormNoCycle(Published module) throws IOException {
        Map<String, Set<String>> uses = usesByPackage(module.classes());
        assertFalse(uses.isEmpty(), "jdeps found no package");
        module.exportedPackages().forEach(name -> assertTrue(uses.containsKey(name), name));
        assertEquals(List.of(), usesOnCycles(uses));
    }

    @Test
    void aCycleThroughThreePackagesIsFound(@TempDir Path folder) throws IOException {
        Path classes = JdkTools.compile(
                folder,
                Map.of(
                        "A.java", "package a; public class A { b.B field; }",
                        "B.java", "package b; public class B { Object make() { return new c.C(); } }",
                        "C.java", "package c; public class C extends a.A {}",
                        "D.java", "package d; public class D extends a.A {}"));
        assertEquals(List.of("a -> b", "b -> c", "c -> a"), usesOnCycles(usesByPackage(classes)));
    }

    private static Map<String, Set<String>> usesByPackage(Path classes) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-verbose:package"));
        // Given the module's descriptor, jdeps would want every module that it requires.
        try (Stream<Path> files = Files.walk(classes)) {
            files.map(Path::toString)
                    .filter(file -> file.endsWith(".class") && !file.endsWith("module-info.class"))
                    .forEach(arguments::add);
        }
        Map<String, Set<String>> uses = new TreeMap<>();
        USE.matcher(JdkTools.run("jdeps", arguments))
                .results()
                .filter(use -> !use.group(1).equals(use.group(2)))
                .forEach(use -> uses.computeIfAbsent(use.group(1), from -> new TreeSet<>())
                        .add(use.group(2)));
        return uses;
    }

    private static List<String> usesOnCycles(Map<String, Set<String>> uses) {
        List<String> found = new ArrayList<>();
        uses.forEach((from, targets) -> targets.stream()
                .filter(to -> reachedFrom(to, uses).contains(from))
                .forEach(to -> found.add(from + " -> " + to)));
        return found;
    }

    private static Set<String> reachedFrom(String start, Map<String, Set<String>> uses) {
        Set<String> reached = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            uses.getOrDefault(waiting.pop(), Set.of()).stream()
                    .filter(reached::add)
                    .forEach(waiting::push);
        }
        return reached;
    }
}

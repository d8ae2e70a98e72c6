package dev.brine.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import japicmp.filter.Filters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.NotFoundException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shows on a small module that the comparison with a release can fail. */
class ApiComparisonTest {
    private static final String EXPORTS = "exports api;";
    private static final String MEMBERS = "public void open() {}";
    private static final String NOT_PUBLIC =
            " Door(int width) {} public Door() {} int width; void oil() {} static class Latch { public Latch() {} }";

    @TempDir
    Path folder;

    @Test
    void additionsAndChangesOutOfReachPass() throws IOException {
        assertEquals(List.of(), breaks(EXPORTS, MEMBERS + " public void close() {}"));
    }

    @Test
    void aRemovedMethodBreaksBinaries() throws IOException {
        assertEquals(List.of("api.Door.open(): METHOD_REMOVED breaks binaries"), breaks(EXPORTS, ""));
    }

    @Test
    void aNewCheckedExceptionBreaksSource() throws IOException {
        assertEquals(
                List.of("api.Door.open(): METHOD_NOW_THROWS_CHECKED_EXCEPTION breaks source"),
                breaks(EXPORTS, "public void open() throws java.io.IOException {}"));
    }

    @Test
    void aPackageMustStayExported() throws IOException {
        assertEquals(List.of("api: no longer exported"), breaks("", MEMBERS));
    }

    @Test
    void aModuleThatExportedNothingCannotBreak() throws IOException {
        assertEquals(List.of(), breaks(jar("released", "", MEMBERS, ""), jar("today", "", "", "")));
    }

    @Test
    void withNoModuleInfoThePackageOfTheModulesNameIsCompared() throws IOException {
        assertEquals(
                List.of("api.Door.open(): METHOD_REMOVED breaks binaries"),
                breaks(automaticJar("released", MEMBERS), automaticJar("today", "")));
    }

    @Test
    void whatKotlinsInlineFunctionsCallIsCompared() throws NotFoundException {
        Filters filters = new Filters();
        filters.getExcludes().addAll(NotApi.filters(Set.of("dev.brine.xml.kotlin")));
        ClassPool classes = new ClassPool(true);
        CtClass builder = classes.get("dev.brine.xml.kotlin.ElementBuilder");
        assertTrue(filters.includeClass(classes.get("dev.brine.xml.kotlin.TypeSite")));
        assertTrue(filters.includeBehavior(builder.getDeclaredMethod("end")));
        assertTrue(filters.includeBehavior(builder.getDeclaredMethod("invoke$default")));
        assertFalse(filters.includeBehavior(builder.getDeclaredConstructors()[0]));
    }

    private List<String> breaks(String exports, String members) throws IOException {
        Path released = jar("released", EXPORTS, MEMBERS + NOT_PUBLIC, MEMBERS);
        return breaks(released, jar("today", exports, members, ""));
    }

    private static List<String> breaks(Path released, Path today) {
        return new ApiComparison(List.of(released), List.of(today)).breaks(released, today);
    }

    private Path jar(String name, String exports, String members, String unexportedMembers) throws IOException {
        Path classes = JdkTools.compile(
                folder.resolve(name),
                Map.of(
                        "module-info.java", "module house { " + exports + " }",
                        "Door.java", "package api; public class Door { " + members + " }",
                        "Hinge.java", "package inside; public class Hinge { " + unexportedMembers + " }"));
        return pack(classes, folder.resolve(name + ".jar"));
    }

    /** The name of the file makes it the module "api". */
    private Path automaticJar(String name, String members) throws IOException {
        Path classes = JdkTools.compile(
                folder.resolve(name),
                Map.of(
                        "Door.java", "package api; public class Door { " + members + " }",
                        "Hinge.java", "package api.inside; public class Hinge { " + members + " }"));
        return pack(classes, classes.resolveSibling("api.jar"));
    }

    private static Path pack(Path classes, Path jar) {
        JdkTools.run("jar", List.of("--create", "--file", jar.toString(), "-C", classes.toString(), "."));
        return jar;
    }
}

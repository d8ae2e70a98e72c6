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
        Path today = jar("today", exports, members, "");
        return new ApiComparison(List.of(released), List.of(today)).breaks(released, today);
    }

    private Path jar(String name, String exports, String members, String unexportedMembers) throws IOException {
        Path classes = JdkTools.compile(
                folder.resolve(name),
                Map.of(
                        "module-info.java", "module house { " + exports + " }",
                        "Door.java", "package api; public class Door { " + members + " }",
                        "Hinge.java", "package inside; public class Hinge { " + unexportedMembers + " }"));
        Path jar = folder.resolve(name + ".jar");
        JdkTools.run("jar", List.of("--create", "--file", jar.toString(), "-C", classes.toString(), "."));
        return jar;
    }
}

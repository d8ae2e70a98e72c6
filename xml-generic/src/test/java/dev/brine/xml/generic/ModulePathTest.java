package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a modular application on a real module path, with no flags. */
class ModulePathTest {
    private static final Map<String, String> SOURCES = Map.of(
            "module-info.java",
            """
            module app {
                requires dev.brine.xml.generic;
                exports app.api;
                opens app.opened to dev.brine.xml.generic;
            }
            """,
            "app/api/Exported.java",
            "package app.api; public record Exported(int n, @org.jspecify.annotations.Nullable String s) {}",
            "app/api/Shy.java",
            """
            package app.api;
            public class Shy {
                private record Secret(int n) {}
                public static Object secret() { return new Secret(4); }
            }
            """,
            "app/opened/Opened.java",
            "package app.opened; public record Opened(int n) {}",
            "app/Main.java",
            """
            package app;
            import dev.brine.xml.generic.Deriver;
            import java.lang.invoke.MethodHandles;
            public class Main {
                public enum Level { LOW }
                public record Hidden(Level level) {}

                public static void main(String[] args) {
                    Deriver trusted = Deriver.standard().withLookup(MethodHandles.lookup());
                    show(Deriver.standard(), new app.api.Exported(1, null));
                    show(Deriver.standard(), new app.opened.Opened(2));
                    show(Deriver.standard(), new Hidden(Level.LOW));
                    show(trusted, new Hidden(Level.LOW));
                    show(Deriver.standard(), app.api.Shy.secret());
                    show(trusted, app.api.Shy.secret());
                }

                @SuppressWarnings("unchecked")
                static <T> void show(Deriver deriver, T value) {
                    try {
                        var pickler = deriver.pickler((Class<T>) value.getClass());
                        System.out.println(pickler.read(pickler.toXml(value)));
                    } catch (IllegalArgumentException e) {
                        System.out.println(e.getMessage());
                    }
                }
            }
            """);

    private static List<String> printed;

    @BeforeAll
    static void runTheApplication(@TempDir Path folder) throws Exception {
        Path classes = Jvm.compile(folder, "--module-path", SOURCES);
        printed = Jvm.run("--module-path", Jvm.libraryAnd(classes), "-m", "app/app.Main")
                .lines()
                .toList();
    }

    @Test
    void anExportedRecordNeedsNoOpens() {
        assertEquals("Exported[n=1, s=null]", printed.get(0));
    }

    @Test
    void anOpenPackageNeedsNoExport() {
        assertEquals("Opened[n=2]", printed.get(1));
    }

    @Test
    void theErrorSaysWhatToAdd() {
        assertContains(
                printed.get(2),
                "exports app to dev.brine.xml.generic;",
                "module app",
                "withLookup(MethodHandles.lookup())");
        assertContains(printed.get(4), "Secret is not public", "opens app.api to dev.brine.xml.generic;");
    }

    @Test
    void aLookupReachesTheOthers() {
        assertEquals("Hidden[level=LOW]", printed.get(3));
        assertEquals("Secret[n=4]", printed.get(5));
    }
}

package dev.brine.xml.generic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassLoaderTest {
    @Test
    void aDeriverDoesNotKeepTheLoaderOfWhatItDerived(@TempDir Path folder) throws Exception {
        Path classes = Jvm.compile(
                folder,
                "--class-path",
                Map.of(
                        "Plugin.java",
                        "record Plugin(int n, Plugin.Mode mode, java.util.List<Plugin> child) { enum Mode { ON } }"));
        WeakReference<ClassLoader> loader = useAndDrop(classes);
        for (int attempt = 0; attempt < 20 && !loader.refersTo(null); attempt++) {
            System.gc();
        }
        assertNull(loader.get());
    }

    private static WeakReference<ClassLoader> useAndDrop(Path classes) throws IOException, ClassNotFoundException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, Deriver.class.getClassLoader())) {
            Class<?> plugin = loader.loadClass("Plugin");
            String content = "<n>1</n><mode>ON</mode>";
            assertRewrites("<plugin>" + content + "<child>" + content + "</child></plugin>", TypeToken.of(plugin));
            assertRewrites(
                    "<list><item>" + content + "</item></list>",
                    TypeToken.of(List.class, List.of(TypeToken.of(plugin))));
            assertRewrites("<array><item>" + content + "</item></array>", TypeToken.of(plugin.arrayType()));
            return new WeakReference<>(loader);
        }
    }

    private static <T> void assertRewrites(String xml, TypeToken<T> type) {
        assertEquals(xml, Xml.toXml(Xml.fromXml(xml, type), type));
        assertSame(Deriver.standard().pickler(type), Deriver.standard().pickler(type));
    }
}

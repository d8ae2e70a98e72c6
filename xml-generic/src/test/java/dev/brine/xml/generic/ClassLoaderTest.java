package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.pickle.Codecs;
import dev.brine.xml.pickle.Pickler;
import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassLoaderTest {
    private static final Deriver HOSTS_DERIVER = Deriver.standard().withCodec(Integer.class, Codecs.INT);

    @Test
    void aDeriverDoesNotKeepTheLoaderOfWhatItDerived(@TempDir Path folder) throws Exception {
        Path classes = Jvm.compile(
                folder,
                "--class-path",
                Map.of(
                        "Plugin.java",
                        "record Plugin(int n, Plugin.Mode mode, java.util.List<Plugin> child) { enum Mode { ON } }"));
        assertCollected(useAndDrop(classes, Deriver.standard()));
        assertCollected(useAndDrop(classes, HOSTS_DERIVER));
    }

    @Test
    void aPluginsOwnDeriverDoesNotKeepThePlugin(@TempDir Path folder) throws Exception {
        Path shared = Jvm.compile(
                folder.resolve("shared"), "--class-path", Map.of("Model.java", "public record Model(String s) {}"));
        String source = """
                import dev.brine.xml.generic.Deriver;
                import dev.brine.xml.pickle.Codecs;
                import java.util.List;

                public class Plugin implements java.util.function.Consumer<Class<?>> {
                    static final List<Deriver> DERIVERS = List.of(
                            Deriver.standard().withCodec(String.class, Codecs.STRING.map(s -> s, s -> s)),
                            Deriver.standard().withComponentNames(name -> name));

                    public void accept(Class<?> model) {
                        for (Deriver deriver : DERIVERS) {
                            deriver.pickler(model).read("<model><s>x</s></model>");
                            deriver.content(model);
                            try {
                                deriver.codec(model);
                            } catch (IllegalArgumentException expected) {
                            }
                        }
                    }
                }
                """;
        Path plugin = Jvm.compile(folder.resolve("plugin"), "--class-path", Map.of("Plugin.java", source));
        try (URLClassLoader parent = loaderOf(shared, Deriver.class.getClassLoader())) {
            assertCollected(runAndDrop(plugin, parent));
        }
    }

    @SuppressWarnings("unchecked") // The source of the plugin is above.
    private static WeakReference<ClassLoader> runAndDrop(Path classes, ClassLoader parent) throws Exception {
        try (URLClassLoader loader = loaderOf(classes, parent)) {
            Object plugin = loader.loadClass("Plugin").getConstructor().newInstance();
            ((Consumer<Class<?>>) plugin).accept(parent.loadClass("Model"));
            return new WeakReference<>(loader);
        }
    }

    @Test
    void derivationNeedsNoClassFiles(@TempDir Path folder) throws Exception {
        String source = """
                import dev.brine.xml.generic.Xml;

                public class App implements java.util.function.UnaryOperator<String> {
                    record Note(int n) {}

                    public String apply(String xml) {
                        return Xml.toXml(new Note(Xml.fromXml(xml, Note.class).n() + 1));
                    }
                }
                """;
        Path classes = Jvm.compile(folder, "--class-path", Map.of("App.java", source));
        List<URL> path = new ArrayList<>();
        for (String entry : Jvm.libraryAnd(classes).split(File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader loader = new URLClassLoader(path.toArray(URL[]::new), null) {
            @Override
            public @Nullable URL findResource(String name) {
                return null;
            }
        }) {
            assertSame(loader, loader.loadClass(Xml.class.getName()).getClassLoader());
            assertNull(loader.loadClass(Xml.class.getName()).getResourceAsStream("Xml.class"));
            @SuppressWarnings("unchecked") // The source is above.
            UnaryOperator<String> app = (UnaryOperator<String>)
                    loader.loadClass("App").getConstructor().newInstance();
            assertEquals("<note><n>2</n></note>", app.apply("<note><n>1</n></note>"));
        }
    }

    @Test
    void aRefusalIsWorkedOutOnce() {
        record Point(int x, Thread owner) {}
        AtomicInteger described = new AtomicInteger();
        Deriver deriver = Deriver.standard().withShapes((type, members) -> {
            described.incrementAndGet();
            return Optional.empty();
        });
        Runnable ask = () -> {
            assertRefused(() -> deriver.codec(Point.class), "Point has no spelling as text");
            assertRefused(() -> deriver.pickler(Point.class), "Point.owner");
            assertRefused(() -> deriver.content(Point.class), "Point.owner");
            assertTrue(deriver.shape(TypeToken.of(Point.class)).isPresent());
        };
        ask.run();
        assertTrue(described.getAndSet(0) > 0);
        System.gc();
        ask.run();
        assertEquals(0, described.get());
    }

    private static void assertCollected(WeakReference<ClassLoader> loader) {
        for (int attempt = 0; attempt < 20 && !loader.refersTo(null); attempt++) {
            System.gc();
        }
        assertNull(loader.get());
    }

    private static URLClassLoader loaderOf(Path classes, ClassLoader parent) throws IOException {
        return new URLClassLoader(new URL[] {classes.toUri().toURL()}, parent);
    }

    private static WeakReference<ClassLoader> useAndDrop(Path classes, Deriver deriver)
            throws IOException, ClassNotFoundException {
        try (URLClassLoader loader = loaderOf(classes, Deriver.class.getClassLoader())) {
            Class<?> plugin = loader.loadClass("Plugin");
            String content = "<n>1</n><mode>ON</mode>";
            assertRewrites(
                    deriver, "<plugin>" + content + "<child>" + content + "</child></plugin>", TypeToken.of(plugin));
            assertRewrites(
                    deriver,
                    "<list><item>" + content + "</item></list>",
                    TypeToken.of(List.class, List.of(TypeToken.of(plugin))));
            assertRewrites(deriver, "<array><item>" + content + "</item></array>", TypeToken.of(plugin.arrayType()));
            return new WeakReference<>(loader);
        }
    }

    private static <T> void assertRewrites(Deriver deriver, String xml, TypeToken<T> type) {
        Pickler<T> pickler = deriver.pickler(type);
        assertEquals(xml, pickler.toXml(pickler.read(xml)));
        assertSame(pickler, deriver.pickler(type));
    }
}

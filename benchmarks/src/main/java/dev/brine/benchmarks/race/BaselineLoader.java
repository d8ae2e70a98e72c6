package dev.brine.benchmarks.race;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loads another build of Brine, and a second copy of the races and models that is linked to that build. */
final class BaselineLoader extends URLClassLoader {
    private static final List<String> MODULES =
            List.of("xml-types", "xml-parser", "xml-pickle", "xml-generic", "xml-jaxp");

    private static final String XPATH_CLASSES = "xml-xpath/target/classes";

    /** The packages through which both copies talk. Neither uses Brine. */
    private static final List<String> SHARED = List.of("dev.brine.benchmarks.race.", "dev.brine.benchmarks.input.");

    BaselineLoader(Path project) throws IOException {
        super(classPath(project), BaselineLoader.class.getClassLoader());
    }

    /** Not every release has that module. */
    static boolean hasXPath(Path project) {
        return Files.isDirectory(project.resolve(XPATH_CLASSES));
    }

    private static URL[] classPath(Path project) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String module : MODULES) {
            Path classes = project.resolve(module).resolve("target/classes");
            if (!Files.isDirectory(classes)) {
                throw new IOException("the baseline is not built: there is no " + classes);
            }
            urls.add(classes.toUri().toURL());
        }
        if (hasXPath(project)) {
            urls.add(project.resolve(XPATH_CLASSES).toUri().toURL());
        }
        urls.add(Race.class.getProtectionDomain().getCodeSource().getLocation());
        return urls.toArray(URL[]::new);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("dev.brine.") || SHARED.stream().anyMatch(name::startsWith)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    /** Hides the current build's class files, which Brine may read to copy them. */
    @Override
    public @Nullable URL getResource(String name) {
        return findResource(name);
    }

    /** Hides the current build's services. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return findResources(name);
    }
}

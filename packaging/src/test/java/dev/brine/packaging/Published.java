package dev.brine.packaging;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A library module, which is a folder with an API listing. */
record Published(Path folder) {
    static final Path ROOT = Path.of("..");

    static List<Published> all() throws IOException {
        return in(ROOT);
    }

    static List<Published> in(Path project) throws IOException {
        try (Stream<Path> folders = Files.list(project)) {
            return folders.sorted()
                    .map(Published::new)
                    .filter(module -> Files.exists(module.listing()))
                    .toList();
        }
    }

    Path listing() {
        return folder.resolve("api.txt");
    }

    Path classes() {
        return folder.resolve("target/classes");
    }

    Path jar() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("target"))) {
            List<Path> jars = files.filter(file -> file.toString().matches(".*(?<!-sources|-javadoc)[.]jar"))
                    .toList();
            if (jars.size() != 1) {
                throw new IllegalStateException("expected one jar of " + this + ", found " + jars);
            }
            return jars.get(0);
        }
    }

    ModuleDescriptor descriptor() {
        return ModuleFinder.of(classes()).findAll().stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(this + " has not been compiled"))
                .descriptor();
    }

    /** The files with an extension that lie in the exported packages below a source or class folder. */
    List<Path> exportedFiles(Path root, String extension) throws IOException {
        List<Path> packages = descriptor().exports().stream()
                .map(exported -> root.resolve(exported.source().replace('.', '/')))
                .toList();
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> packages.contains(file.getParent()))
                    .filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}

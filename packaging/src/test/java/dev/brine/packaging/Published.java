package dev.brine.packaging;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A published module, which is a folder at any depth with a POM and an API listing. */
record Published(Path folder) {
    static final Path ROOT = Path.of("..");

    static List<Published> all() throws IOException {
        return in(ROOT);
    }

    static List<Published> in(Path project) throws IOException {
        List<Published> modules = new ArrayList<>();
        collect(project, modules);
        modules.sort(Comparator.comparing(Published::name));
        return modules;
    }

    private static void collect(Path folder, List<Published> modules) throws IOException {
        Published module = new Published(folder);
        if (Files.exists(module.listing()) && Files.exists(folder.resolve("pom.xml"))) {
            modules.add(module);
        }
        // Other modules are being built meanwhile, so files come and go in their target folders.
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.filter(Files::isDirectory).toList()) {
                if (!child.getFileName().toString().matches("[.].*|src|target")) {
                    collect(child, modules);
                }
            }
        }
    }

    String name() {
        return folder.getFileName().toString();
    }

    String version() {
        return Pom.at(Pom.in(folder), "version").text();
    }

    boolean isMavenPlugin() {
        return Pom.anywhere(Pom.in(folder), "packaging")
                .filter(packaging -> packaging.text().equals("maven-plugin"))
                .isPresent();
    }

    Path listing() {
        return folder.resolve("api.txt");
    }

    Path classes() {
        Path classes = folder.resolve("target/classes");
        if (!Files.isDirectory(classes)) {
            throw new IllegalStateException(this + " has not been compiled; packaging/pom.xml must depend on it");
        }
        return classes;
    }

    /** The jar without a classifier. */
    Path jar() {
        return folder.resolve("target").resolve(name() + "-" + version() + ".jar");
    }

    /** Other projects' jars that the module was compiled with, if its build listed them. */
    List<Path> libraries() throws IOException {
        Path file = folder.resolve("target/libraries.path");
        String paths = Files.exists(file) ? Files.readString(file).strip() : "";
        return paths.isEmpty()
                ? List.of()
                : Stream.of(paths.split(File.pathSeparator)).map(Path::of).toList();
    }

    /** With no module-info, the API is the package named by {@code Automatic-Module-Name}, if the POM sets one. */
    Optional<ModuleDescriptor> descriptor() throws IOException {
        Path declared = classes().resolve("module-info.class");
        if (Files.exists(declared)) {
            return Optional.of(ModuleDescriptor.read(ByteBuffer.wrap(Files.readAllBytes(declared))));
        }
        return Pom.anywhere(Pom.in(folder), "Automatic-Module-Name")
                .map(name -> ModuleDescriptor.newModule(name.text())
                        .exports(name.text())
                        .build())
                .filter(module -> Files.isDirectory(folderOf(module.name(), classes())));
    }

    List<String> exportedPackages() throws IOException {
        return descriptor().stream()
                .flatMap(module -> module.exports().stream())
                .map(ModuleDescriptor.Exports::source)
                .toList();
    }

    /** The files with an extension that lie in the exported packages below a source or class folder. */
    List<Path> exportedFiles(Path root, String extension) throws IOException {
        List<Path> packages =
                exportedPackages().stream().map(name -> folderOf(name, root)).toList();
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> packages.contains(file.getParent()))
                    .filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    private static Path folderOf(String packageName, Path root) {
        return root.resolve(packageName.replace('.', '/'));
    }

    @Override
    public String toString() {
        return name();
    }
}

package dev.brine.xml.codegen.suite;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * One run of javac with {@code -Xlint:all}, in memory. After an error, no class is to be used.
 *
 * @param classes the bytes of each class, by its binary name
 */
public record Compilation(Map<String, byte[]> classes, List<Complaint> complaints) {
    /** A warning or an error in the source file with this relative path. */
    public record Complaint(String path, boolean isError, String message) {}

    /** Compiles sources, given by relative path, against nothing but the libraries that hold these classes. */
    public static Compilation of(Map<String, String> sources, List<Class<?>> libraries) {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        Map<String, byte[]> classes = new HashMap<>();
        List<JavaFileObject> files = new ArrayList<>();
        sources.forEach((path, text) -> files.add(source(path, text)));
        List<String> options = List.of(
                "-Xlint:all,-path",
                "-proc:none",
                "-Xmaxerrs",
                "100000",
                "-Xmaxwarns",
                "100000",
                "--should-stop=ifError=FLOW");
        try (StandardJavaFileManager standard = javac.getStandardFileManager(null, Locale.ROOT, null)) {
            standard.setLocationFromPaths(
                    StandardLocation.CLASS_PATH,
                    libraries.stream().map(Compilation::libraryOf).toList());
            javac.getTask(null, collecting(standard, classes), diagnostics, options, null, files)
                    .call();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Compilation(
                classes,
                diagnostics.getDiagnostics().stream()
                        .map(Compilation::complaint)
                        .toList());
    }

    /** The jar or folder that a class came from. */
    public static Path libraryOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A new loader of the classes. */
    public ClassLoader loader() {
        return new ClassLoader(Compilation.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                if (bytes == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, bytes, 0, bytes.length);
            }
        };
    }

    private static Complaint complaint(Diagnostic<? extends JavaFileObject> diagnostic) {
        JavaFileObject file = diagnostic.getSource();
        String path = file == null ? "" : file.getName().substring(1);
        return new Complaint(
                path,
                diagnostic.getKind() == Diagnostic.Kind.ERROR,
                path + ":" + diagnostic.getLineNumber() + ": " + diagnostic.getMessage(Locale.ROOT));
    }

    private static JavaFileObject source(String path, String text) {
        return new SimpleJavaFileObject(URI.create("memory:/" + path), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    private static JavaFileManager collecting(StandardJavaFileManager standard, Map<String, byte[]> classes) {
        return new ForwardingJavaFileManager<>(standard) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/" + name + ".class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return new ByteArrayOutputStream() {
                            @Override
                            public void close() {
                                classes.put(name, toByteArray());
                            }
                        };
                    }
                };
            }
        };
    }
}

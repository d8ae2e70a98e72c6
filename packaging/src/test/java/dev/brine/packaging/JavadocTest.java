package dev.brine.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Doclint can ask for missing comments only together with a tag for every parameter, so this asks for the comments. */
class JavadocTest {
    private static final String SOURCES = "src/main/java";

    private final List<String> undocumented = new ArrayList<>();

    /** Dokka makes the same check on Kotlin. */
    static Stream<Published> javaModules() throws IOException {
        return Published.all().stream()
                .filter(module -> Files.exists(module.folder().resolve(SOURCES)));
    }

    @ParameterizedTest
    @MethodSource("javaModules")
    void everythingPublicHasAComment(Published module) throws IOException {
        List<Path> sources = module.exportedFiles(module.folder().resolve(SOURCES), ".java");
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
            for (Path source : sources) {
                JavacTask task =
                        (JavacTask) compiler.getTask(null, files, null, null, null, files.getJavaFileObjects(source));
                for (CompilationUnitTree unit : task.parse()) {
                    for (Tree type : unit.getTypeDecls()) {
                        visit(Trees.instance(task), new TreePath(new TreePath(unit), type), "");
                    }
                }
            }
        }
        assertEquals(List.of(), undocumented);
    }

    private void visit(Trees trees, TreePath path, String owner) {
        if (path.getLeaf() instanceof ClassTree type && isVisible(path, type.getModifiers())) {
            check(trees, path, owner + type.getSimpleName());
            type.getMembers().forEach(member -> visit(trees, new TreePath(path, member), type.getSimpleName() + "."));
        } else if (path.getLeaf() instanceof VariableTree field && isVisible(path, field.getModifiers())) {
            check(trees, path, owner + field.getName());
        } else if (path.getLeaf() instanceof MethodTree method
                && isVisible(path, method.getModifiers())
                && !overrides(method)) {
            check(trees, path, owner + method.getName() + "()");
        }
    }

    private void check(Trees trees, TreePath path, String name) {
        if (trees.getDocComment(path) == null) {
            undocumented.add(name);
        }
    }

    private static boolean isVisible(TreePath path, ModifiersTree modifiers) {
        Tree.Kind parent = path.getParentPath().getLeaf().getKind();
        Set<Modifier> flags = modifiers.getFlags();
        return (parent == Tree.Kind.INTERFACE || parent == Tree.Kind.ANNOTATION_TYPE)
                ? !flags.contains(Modifier.PRIVATE)
                : (flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED));
    }

    private static boolean overrides(MethodTree method) {
        return method.getModifiers().getAnnotations().stream()
                .anyMatch(
                        annotation -> annotation.getAnnotationType().toString().equals("Override"));
    }
}

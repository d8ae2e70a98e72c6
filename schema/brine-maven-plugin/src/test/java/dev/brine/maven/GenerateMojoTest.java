package dev.brine.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateMojoTest {
    private final GenerateMojo mojo = new GenerateMojo();
    private final List<String> log = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeEach
    void generateOnce() throws Exception {
        schema("xsd/a.xsd", "<include schemaLocation='../part.xsd'/>" + element("order"));
        schema("part.xsd", element("part"));
        mojo.packageName = "shop";
        mojo.schemas = List.of(folder.resolve("xsd").toFile());
        mojo.outputDirectory = folder.resolve("out").toFile();
        mojo.stateDirectory = folder.resolve("state").toFile();
        mojo.generator = List.of(generator("1"));
        mojo.project = new MavenProject();
        mojo.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence line) {
                log.add(line.toString());
            }
        });
        assertRunsOnce();
    }

    @Test
    void addsTheSourceRootAlsoWhenItDoesNotRun() throws Exception {
        for (boolean skip : new boolean[] {false, true}) {
            mojo.project = new MavenProject();
            mojo.skip = skip;
            mojo.execute();
            assertEquals(List.of(mojo.outputDirectory.getPath()), mojo.project.getCompileSourceRoots());
        }
    }

    @Test
    void runsAgainAfterEachKindOfChange() throws Exception {
        schema("part.xsd", element("tool"));
        assertRunsOnce();
        assertTrue(has("shop/Tool.java") && !has("shop/Part.java"));
        schema("xsd/new.xsd", element("more"));
        assertRunsOnce();
        Files.delete(folder.resolve("out/shop/More.java"));
        assertRunsOnce();
        assertTrue(has("shop/More.java"));
        mojo.checkFacets = true;
        assertRunsOnce();
        mojo.generator = List.of(generator("2"));
        assertRunsOnce();
        mojo.roots = List.of("order");
        assertRunsOnce();
        assertTrue(has("shop/Order.java") && !has("shop/More.java"));
    }

    @Test
    void anotherPackageLeavesOnlyTheUsersFilesBehind() throws Exception {
        Files.writeString(folder.resolve("out/shop/Mine.java"), "package shop;");
        mojo.namespaces = List.of("=fixed");
        assertRunsOnce();
        mojo.packageName = "store";
        assertRunsOnce();
        assertTrue(has("store/Roots.java") && has("fixed/Order.java"));
        try (Stream<Path> left = Files.list(folder.resolve("out/shop"))) {
            assertEquals(List.of(folder.resolve("out/shop/Mine.java")), left.toList());
        }
    }

    @Test
    void aBadSchemaFailsEveryTimeAndLeavesTheOutput() throws Exception {
        Path bad = schema("part.xsd", "\n<element name='part' type='nothing'/>");
        mojo.packageName = "store";
        for (int i = 0; i < 2; i++) {
            String message =
                    assertThrows(MojoFailureException.class, mojo::execute).getMessage();
            assertTrue(message.startsWith(bad + ":2:"), message);
        }
        assertTrue(has("shop/Part.java"));
        assertFalse(has("store"));
    }

    @Test
    void anEmptyElementIsRefused() {
        mojo.roots = Arrays.asList("order", null);
        assertThrows(MojoFailureException.class, mojo::execute);
    }

    private void assertRunsOnce() throws Exception {
        log.clear();
        mojo.execute();
        mojo.execute();
        assertTrue(log.get(0).contains("written") && log.get(1).endsWith("is up to date"), log::toString);
    }

    private boolean has(String path) {
        return Files.exists(folder.resolve("out").resolve(path));
    }

    private Artifact generator(String version) {
        Artifact artifact = new DefaultArtifact("dev.brine", "xml-codegen", version, "runtime", "jar", "", null);
        artifact.setFile(folder.resolve("generator.jar").toFile());
        return artifact;
    }

    private static String element(String name) {
        return "<element name='" + name + "'><complexType><attribute name='n' type='int'/></complexType></element>";
    }

    private Path schema(String name, String body) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, "<schema xmlns='http://www.w3.org/2001/XMLSchema'>" + body + "</schema>");
    }
}

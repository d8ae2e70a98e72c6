package dev.brine.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishedTest {
    @TempDir
    Path project;

    @Test
    void modulesAreFoundAtAnyDepthButNotAmongSourcesOrOutput() throws IOException {
        for (String folder : List.of("b", "x/y/a", "b/target/copy", "b/src/test/resources")) {
            module(folder, "");
        }
        Files.delete(module("unlisted", "").listing());
        assertEquals(
                List.of(project.resolve("x/y/a"), project.resolve("b")),
                Published.in(project).stream().map(Published::folder).toList());
    }

    @Test
    void theJarIsTheOneWithoutAClassifier() throws IOException {
        assertEquals(
                project.resolve("x/tool/target/tool-2.jar"),
                module("x/tool", "").jar());
    }

    @Test
    void withNoModuleInfoAndNoNameNothingIsExported() throws Exception {
        Published plugin = module("plugin", "");
        Files.createDirectories(plugin.folder().resolve("target/classes/some"));
        assertEquals(List.of(), plugin.exportedPackages());
        assertEquals(List.of(ApiListing.HEADING), ApiListing.of(plugin));
    }

    @Test
    void anAutomaticModuleExportsThePackageOfItsNameAndMayUseProvidedTypes() throws Exception {
        Published source = module("source", "<build><Automatic-Module-Name>api</Automatic-Module-Name></build>");
        Path classes = JdkTools.compile(
                source.folder().resolve("target"),
                Map.of(
                        "Source.java", "package api; public interface Source extends host.Table {}",
                        "Rows.java", "package api.inside; public class Rows {}",
                        "Table.java", "package host; public interface Table {}"));
        Path library = Files.createDirectory(project.resolve("library"));
        Files.move(classes.resolve("host"), library.resolve("host"));
        Files.writeString(classes.resolveSibling("libraries.path"), library.toString());
        assertEquals(
                List.of(
                        ApiListing.HEADING,
                        "",
                        "module api",
                        "    exports api",
                        "",
                        "interface api.Source extends host.Table"),
                ApiListing.of(source));
    }

    private Published module(String path, String content) throws IOException {
        Published module = new Published(Files.createDirectories(project.resolve(path)));
        Files.writeString(module.listing(), "");
        Files.writeString(
                module.folder().resolve("pom.xml"),
                "<project xmlns='http://maven.apache.org/POM/4.0.0'><version>2</version>" + content + "</project>");
        return module;
    }
}

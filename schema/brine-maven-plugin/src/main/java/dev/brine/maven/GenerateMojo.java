package dev.brine.maven;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Generates Java records and their picklers from XML Schema, and adds them to the project's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class GenerateMojo extends AbstractMojo {
    /** The package of {@code Roots}, and of the others below it. */
    @Parameter(required = true)
    String packageName;

    /** Schemas, or folders that stand for every {@code .xsd} file below them. */
    @Parameter(defaultValue = "${project.basedir}/src/main/xsd")
    List<File> schemas;

    /** OASIS catalogs for imports, includes and DTDs. */
    @Parameter
    List<File> catalogs = List.of();

    /** Packages for namespaces, each as {@code URI=PACKAGE}. */
    @Parameter
    List<String> namespaces = List.of();

    /** The global elements that are wanted, each as {@code local} or <code>{uri}local</code>. None means all. */
    @Parameter
    List<String> roots = List.of();

    /** Your own classes for simple types, each as {@code NAME=CLASS} or {@code NAME=CLASS,CODEC}. */
    @Parameter
    List<String> types = List.of();

    /** Whether reading and writing refuse a value that breaks a facet. */
    @Parameter(defaultValue = "false")
    boolean checkFacets;

    /** The source root to write. */
    @Parameter(defaultValue = "${project.build.directory}/generated-sources/brine-${mojo.executionId}")
    File outputDirectory;

    /** Leaves the sources as they are, but still compiles them. */
    @Parameter(property = "brine.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${project.build.directory}/brine/${mojo.executionId}", readonly = true)
    File stateDirectory;

    @Parameter(defaultValue = "${plugin.artifacts}", readonly = true)
    List<Artifact> generator;

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        project.addCompileSourceRoot(outputDirectory.getPath());
        if (skip) {
            getLog().info("Skipping generation");
            return;
        }
        if (schemas.stream().anyMatch(Objects::isNull)) {
            throw new MojoFailureException("a <schema> is empty");
        }
        LastRun lastRun = new LastRun(stateDirectory.toPath());
        List<String> arguments = arguments(lastRun.fileList());
        try {
            List<String> settings = settings(arguments);
            if (lastRun.isUpToDate(settings)) {
                getLog().info(outputDirectory + " is up to date");
            } else {
                run(arguments);
                lastRun.remember(settings);
            }
        } catch (IOException e) {
            throw new MojoExecutionException("cannot tell whether " + outputDirectory + " is up to date", e);
        }
    }

    private List<String> arguments(Path fileList) {
        List<String> arguments = new ArrayList<>(
                List.of("--package=" + packageName, "--out=" + outputDirectory, "--list-files=" + fileList));
        addEach("--catalog=", catalogs, arguments);
        addEach("--namespace=", namespaces, arguments);
        addEach("--root=", roots, arguments);
        addEach("--type=", types, arguments);
        if (checkFacets) {
            arguments.add("--check-facets");
        }
        addEach("", schemas, arguments);
        return arguments;
    }

    /** Maven gives null for an empty element, which the tool then refuses as an option with no value. */
    private static void addEach(String option, List<?> values, List<String> arguments) {
        values.forEach(value -> arguments.add(option + Objects.toString(value, "")));
    }

    /** All that decides the output, but for the content of the files that are read. */
    private List<String> settings(List<String> arguments) throws IOException {
        List<String> settings = new ArrayList<>(arguments);
        for (Artifact artifact : generator) {
            settings.add(artifact.getId());
            // In a build of the generator itself, a folder of classes stands for its jar.
            for (Path file : filesAt(artifact.getFile())) {
                settings.add(file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file));
            }
        }
        for (File place : schemas) {
            filesAt(place).forEach(file -> settings.add(file.toString()));
        }
        return settings;
    }

    private static List<Path> filesAt(File place) throws IOException {
        if (!place.exists()) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(place.toPath(), FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e);
        }
    }

    private void run(List<String> arguments) throws MojoExecutionException, MojoFailureException {
        ToolProvider tool = ServiceLoader.load(ToolProvider.class, GenerateMojo.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .filter(each -> each.name().equals("brine-codegen"))
                .findFirst()
                .orElseThrow(() -> new MojoExecutionException("xml-codegen is not among the plugin's dependencies"));
        StringWriter output = new StringWriter();
        PrintWriter printer = new PrintWriter(output);
        if (tool.run(printer, printer, arguments.toArray(String[]::new)) != 0) {
            throw new MojoFailureException(output.toString().lines().findFirst().orElse("the generator failed"));
        }
        output.toString().lines().forEach(getLog()::info);
    }
}

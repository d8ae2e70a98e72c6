package dev.brine.examples.pom;

import dev.brine.xml.Element;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlRest;
import dev.brine.xml.pickle.Pickler;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The few parts of a POM that hold the versions of its dependencies. An update leaves all the others alone. */
@XmlName("project")
record PomVersions(
        Optional<Parent> parent,
        Optional<String> version,
        Optional<Properties> properties,
        Optional<Management> dependencyManagement,
        Optional<Dependencies> dependencies) {

    static final Pickler<PomVersions> PICKLER = Deriver.standard()
            .pickler(PomVersions.class)
            .inNamespace("http://maven.apache.org/POM/4.0.0")
            .withNamespaceVersions(
                    "http://maven.apache.org/POM/4.0.0",
                    "http://maven.apache.org/POM/*",
                    "https://maven.apache.org/POM/*",
                    "")
            .withParser(PomFile.PARSER);

    private static final Pattern LAST_NUMBER = Pattern.compile("\\d{1,9}(?=\\D*$)");

    record Parent(String version) {}

    record Properties(@XmlRest List<Element> all) {}

    record Management(Optional<Dependencies> dependencies) {}

    record Dependencies(@XmlName("dependency") List<Dependency> all) {}

    record Dependency(Optional<String> groupId, Optional<String> artifactId, Optional<String> version) {}

    /** Returns the dependencies that state a version, the managed ones last. */
    List<Dependency> versioned() {
        return Stream.of(dependencies, dependencyManagement.flatMap(Management::dependencies))
                .flatMap(Optional::stream)
                .flatMap(section -> section.all().stream())
                .filter(each -> each.version().isPresent())
                .toList();
    }

    /** Changes the version of one of the {@link #versioned} dependencies, or the property that it refers to. */
    @SuppressWarnings("ReferenceEquality") // A POM may list a dependency twice, and only one is meant.
    PomVersions withVersionOf(Dependency target, UnaryOperator<String> change) {
        String old = target.version().orElseThrow().strip();
        List<Element> defined = properties.map(Properties::all).orElse(List.of());
        for (Element property : defined) {
            if (old.equals("${" + property.name().local() + "}")) {
                Element changed = property.withText(change.apply(property.text()));
                Properties all = new Properties(defined.stream()
                        .map(each -> each == property ? changed : each)
                        .toList());
                return new PomVersions(parent, version, Optional.of(all), dependencyManagement, dependencies);
            }
        }
        Dependency changed = new Dependency(
                target.groupId(), target.artifactId(), target.version().map(change));
        UnaryOperator<Dependencies> replace = section -> new Dependencies(section.all().stream()
                .map(each -> each == target ? changed : each)
                .toList());
        return new PomVersions(
                parent,
                version,
                properties,
                dependencyManagement.map(
                        managed -> new Management(managed.dependencies().map(replace))),
                dependencies.map(replace));
    }

    /** Changes the project's own version, or else that of its parent. */
    PomVersions withVersion(UnaryOperator<String> change) {
        Optional<Parent> above =
                version.isPresent() ? parent : parent.map(old -> new Parent(change.apply(old.version())));
        return new PomVersions(above, version.map(change), properties, dependencyManagement, dependencies);
    }

    /** Adds one to the last number in a version, or gives it a number if it has none. */
    static String raised(String version) {
        Matcher last = LAST_NUMBER.matcher(version);
        return last.find()
                ? last.replaceFirst(String.valueOf(Integer.parseInt(last.group()) + 1))
                : version.stripTrailing() + ".1"
                        + version.substring(version.stripTrailing().length());
    }
}

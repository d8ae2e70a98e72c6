package dev.brine.examples.pom;

import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlRest;
import dev.brine.xml.pickle.Rest;
import java.util.List;
import java.util.Optional;

/**
 * The part of a Maven POM that says what a project depends on. Each record keeps all else in its {@code rest}. Values
 * are strings because any of them may be a {@code ${property}}, and most may be inherited.
 */
public record Project(
        Optional<String> modelVersion,
        Optional<Parent> parent,
        Optional<String> groupId,
        Optional<String> artifactId,
        Optional<String> version,
        Optional<DependencyManagement> dependencyManagement,
        Optional<Dependencies> dependencies,
        @XmlRest Rest rest) {

    public record Parent(
            Optional<String> groupId,
            Optional<String> artifactId,
            Optional<String> version,
            @XmlRest Rest rest) {}

    public record DependencyManagement(
            Optional<Dependencies> dependencies, @XmlRest Rest rest) {}

    public record Dependencies(
            @XmlName("dependency") List<Dependency> items,
            @XmlRest Rest rest) {}

    public record Dependency(
            Optional<String> groupId,
            Optional<String> artifactId,
            Optional<String> version,
            Optional<String> scope,
            @XmlRest Rest rest) {}
}

package dev.brine.examples.pom;

import dev.brine.xml.generic.XmlItems;
import dev.brine.xml.generic.XmlRest;
import dev.brine.xml.pickle.Rest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a Maven POM that says what a project depends on. Each record keeps all else in its {@code rest}. Values
 * are strings because any of them may be a {@code ${property}}, and most may be inherited.
 */
public record Project(
        @Nullable String modelVersion,
        @Nullable Parent parent,
        @Nullable String groupId,
        @Nullable String artifactId,
        @Nullable String version,
        @Nullable DependencyManagement dependencyManagement,
        @XmlItems("dependency") @Nullable List<Dependency> dependencies,
        @XmlRest Rest rest) {

    public record Parent(
            @Nullable String groupId,
            @Nullable String artifactId,
            @Nullable String version,
            @XmlRest Rest rest) {}

    public record DependencyManagement(
            @XmlItems("dependency") List<Dependency> dependencies,
            @XmlRest Rest rest) {}

    public record Dependency(
            @Nullable String groupId,
            @Nullable String artifactId,
            @Nullable String version,
            @Nullable String scope,
            @XmlRest Rest rest) {}
}

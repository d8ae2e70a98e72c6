package dev.brine.benchmarks.model;

import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import java.time.Instant;
import java.util.List;

/** An extract of OpenStreetMap. */
@XmlName("osm")
public record StreetMap(
        @XmlAttribute String version,
        Bounds bounds,
        @XmlName("node") List<Node> nodes,
        @XmlName("way") List<Way> ways,
        @XmlName("relation") List<Relation> relations) {
    public record Bounds(
            @XmlAttribute double minlat,
            @XmlAttribute double minlon,
            @XmlAttribute double maxlat,
            @XmlAttribute double maxlon) {}

    @XmlName("node")
    public record Node(
            @XmlAttribute long id,
            @XmlAttribute boolean visible,
            @XmlAttribute int version,
            @XmlAttribute long changeset,
            @XmlAttribute Instant timestamp,
            @XmlAttribute String user,
            @XmlAttribute long uid,
            @XmlAttribute double lat,
            @XmlAttribute double lon,
            @XmlName("tag") List<Tag> tags) {}

    public record Way(
            @XmlAttribute long id,
            @XmlAttribute boolean visible,
            @XmlAttribute int version,
            @XmlAttribute long changeset,
            @XmlAttribute Instant timestamp,
            @XmlAttribute String user,
            @XmlAttribute long uid,
            @XmlName("nd") List<NodeReference> nodes,
            @XmlName("tag") List<Tag> tags) {}

    public record Relation(
            @XmlAttribute long id,
            @XmlAttribute boolean visible,
            @XmlAttribute int version,
            @XmlAttribute long changeset,
            @XmlAttribute Instant timestamp,
            @XmlAttribute String user,
            @XmlAttribute long uid,
            @XmlName("member") List<Member> members,
            @XmlName("tag") List<Tag> tags) {}

    public record NodeReference(@XmlAttribute long ref) {}

    public record Member(
            @XmlAttribute String type,
            @XmlAttribute long ref,
            @XmlAttribute String role) {}

    public record Tag(
            @XmlAttribute @XmlName("k") String key,
            @XmlAttribute @XmlName("v") String value) {}

    /** The same file with its ways and relations skipped, as {@code readAll} of its nodes skips them. */
    @XmlName("osm")
    public record NodesOnly(@XmlName("node") List<Node> nodes) {}
}

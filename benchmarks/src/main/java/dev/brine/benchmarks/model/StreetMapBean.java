package dev.brine.benchmarks.model;

import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link StreetMap} for JAXB and Jackson. */
@XmlRootElement(name = "osm")
@JsonRootName("osm")
public class StreetMapBean {
    @XmlAttribute
    @JacksonXmlProperty(isAttribute = true)
    public @Nullable String version;

    public @Nullable Bounds bounds;

    @XmlElement(name = "node")
    @JacksonXmlProperty(localName = "node")
    public @Nullable List<Node> nodes;

    @XmlElement(name = "way")
    @JacksonXmlProperty(localName = "way")
    public @Nullable List<Way> ways;

    @XmlElement(name = "relation")
    @JacksonXmlProperty(localName = "relation")
    public @Nullable List<Relation> relations;

    public static class Bounds {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public double minlat;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public double minlon;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public double maxlat;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public double maxlon;
    }

    public static class Node {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public long id;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public boolean visible;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public int version;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public long changeset;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable Instant timestamp;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String user;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public long uid;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public double lat;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public double lon;

        @XmlElement(name = "tag")
        @JacksonXmlProperty(localName = "tag")
        public @Nullable List<Tag> tags;
    }

    public static class Way {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public long id;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public boolean visible;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public int version;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public long changeset;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable Instant timestamp;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String user;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public long uid;

        @XmlElement(name = "nd")
        @JacksonXmlProperty(localName = "nd")
        public @Nullable List<NodeReference> nodes;

        @XmlElement(name = "tag")
        @JacksonXmlProperty(localName = "tag")
        public @Nullable List<Tag> tags;
    }

    public static class Relation {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public long id;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public boolean visible;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public int version;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public long changeset;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable Instant timestamp;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String user;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public long uid;

        @XmlElement(name = "member")
        @JacksonXmlProperty(localName = "member")
        public @Nullable List<Member> members;

        @XmlElement(name = "tag")
        @JacksonXmlProperty(localName = "tag")
        public @Nullable List<Tag> tags;
    }

    public static class NodeReference {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public long ref;
    }

    public static class Member {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String type;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public long ref;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String role;
    }

    public static class Tag {
        @XmlAttribute(name = "k")
        @JacksonXmlProperty(localName = "k", isAttribute = true)
        public @Nullable String key;

        @XmlAttribute(name = "v")
        @JacksonXmlProperty(localName = "v", isAttribute = true)
        public @Nullable String value;
    }
}

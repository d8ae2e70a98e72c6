package dev.brine.examples.formats;

import dev.brine.xml.Element;
import dev.brine.xml.Node;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlInline;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlRest;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Rest;
import java.net.URI;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;

/** An Atom feed (RFC 4287): one inherited namespace, dates with offsets, and XHTML kept as nodes. */
public final class Atom {
    public static final String NAMESPACE = "http://www.w3.org/2005/Atom";
    public static final Pickler<Feed> FEED = Deriver.standard().pickler(Feed.class);

    private Atom() {}

    @XmlName("{" + NAMESPACE + "}feed")
    public record Feed(
            @XmlAttribute @XmlName("xml:lang") Optional<String> language,
            URI id,
            Content title,
            Optional<Content> subtitle,
            OffsetDateTime updated,
            @XmlName("author") List<Person> authors,
            @XmlName("link") List<Link> links,
            // The schema puts all else before the entries.
            @XmlRest List<Element> extensions,
            @XmlName("entry") List<Entry> entries) {}

    public record Entry(
            URI id,
            Content title,
            OffsetDateTime updated,
            Optional<OffsetDateTime> published,
            @XmlName("author") List<Person> authors,
            @XmlName("link") List<Link> links,
            @XmlName("category") List<Category> categories,
            Optional<Content> summary,
            Optional<Content> content,
            @XmlRest List<Element> extensions) {}

    /** Plain text, escaped HTML or an XHTML {@code div}, as {@code type} says. */
    public record Content(
            @XmlAttribute Optional<String> type,
            @XmlAttribute Optional<URI> src,
            @XmlInline List<Node> nodes) {}

    public record Person(String name, Optional<URI> uri, Optional<String> email) {}

    public record Link(
            @XmlAttribute URI href,
            @XmlAttribute Optional<String> rel,
            @XmlAttribute Optional<String> type,
            @XmlRest Rest rest) {}

    public record Category(
            @XmlAttribute String term,
            @XmlAttribute Optional<URI> scheme,
            @XmlAttribute Optional<String> label) {}
}

package dev.brine.benchmarks.model;

import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlText;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pages of a MediaWiki export. */
@XmlName("{" + Wiki.NAMESPACE + "}mediawiki")
public record Wiki(@XmlName("page") List<Page> pages) {
    static final String NAMESPACE = "http://www.mediawiki.org/xml/export-0.11/";

    @XmlName("{" + NAMESPACE + "}page")
    public record Page(
            String title, int ns, long id, @Nullable Redirect redirect, Revision revision) {}

    public record Redirect(@XmlAttribute String title) {}

    public record Revision(
            long id,
            @XmlName("parentid") @Nullable Long parentId,
            Instant timestamp,
            Contributor contributor,
            @Nullable String comment,
            long origin,
            String model,
            String format,
            Wikitext text,
            String sha1) {}

    public record Contributor(String username, long id) {}

    public record Wikitext(@XmlAttribute int bytes, @XmlText String value) {}
}

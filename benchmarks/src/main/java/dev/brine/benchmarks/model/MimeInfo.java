package dev.brine.benchmarks.model;

import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types in freedesktop.org.xml with their descriptions. Their other children are skipped. */
@XmlName("{" + MimeInfo.NAMESPACE + "}mime-info")
public record MimeInfo(@XmlName("mime-type") List<MimeType> types) {
    static final String NAMESPACE = "http://www.freedesktop.org/standards/shared-mime-info";

    @XmlName("{" + NAMESPACE + "}mime-type")
    public record MimeType(
            @XmlAttribute String type,
            @XmlName("comment") List<Description> descriptions,
            @Nullable String acronym) {}

    public record Description(
            @XmlAttribute @XmlName("xml:lang") @Nullable String lang,
            @XmlText String value) {}
}

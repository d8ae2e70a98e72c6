package dev.brine.benchmarks.model;

import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlText;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlValue;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Wiki} for JAXB and Jackson. */
@XmlRootElement(name = "mediawiki", namespace = Wiki.NAMESPACE)
@JsonRootName(value = "mediawiki", namespace = Wiki.NAMESPACE)
public class WikiBean {
    @XmlElement(name = "page", namespace = Wiki.NAMESPACE)
    @JacksonXmlProperty(localName = "page", namespace = Wiki.NAMESPACE)
    public @Nullable List<Page> pages;

    public static class Page {
        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public @Nullable String title;

        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public int ns;

        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public long id;

        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public @Nullable Redirect redirect;

        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public @Nullable Revision revision;
    }

    public static class Redirect {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String title;
    }

    public static class Revision {
        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public long id;

        @XmlElement(name = "parentid", namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(localName = "parentid", namespace = Wiki.NAMESPACE)
        public @Nullable Long parentId;

        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public @Nullable Instant timestamp;

        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public @Nullable Contributor contributor;

        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public @Nullable String comment;

        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public long origin;

        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public @Nullable String model;

        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public @Nullable String format;

        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public @Nullable Wikitext text;

        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public @Nullable String sha1;
    }

    public static class Contributor {
        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public @Nullable String username;

        @XmlElement(namespace = Wiki.NAMESPACE)
        @JacksonXmlProperty(namespace = Wiki.NAMESPACE)
        public long id;
    }

    public static class Wikitext {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public int bytes;

        @XmlValue
        @JacksonXmlText
        public @Nullable String value;
    }
}

package dev.brine.benchmarks.model;

import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlText;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.List;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** {@link MimeInfo} for JAXB and Jackson. */
@XmlRootElement(name = "mime-info", namespace = MimeInfo.NAMESPACE)
@JsonRootName(value = "mime-info", namespace = MimeInfo.NAMESPACE)
public class MimeInfoBean {
    @XmlElement(name = "mime-type", namespace = MimeInfo.NAMESPACE)
    @JacksonXmlProperty(localName = "mime-type", namespace = MimeInfo.NAMESPACE)
    public @Nullable List<MimeType> types;

    public static class MimeType {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public @Nullable String type;

        @XmlElement(name = "comment", namespace = MimeInfo.NAMESPACE)
        @JacksonXmlProperty(localName = "comment", namespace = MimeInfo.NAMESPACE)
        public @Nullable List<Description> descriptions;

        @XmlElement(namespace = MimeInfo.NAMESPACE)
        @JacksonXmlProperty(namespace = MimeInfo.NAMESPACE)
        public @Nullable String acronym;
    }

    public static class Description {
        @XmlAttribute(namespace = XMLConstants.XML_NS_URI)
        @JacksonXmlProperty(namespace = XMLConstants.XML_NS_URI, isAttribute = true)
        public @Nullable String lang;

        @XmlValue
        @JacksonXmlText
        public @Nullable String value;
    }
}

package dev.brine.benchmarks.model;

import com.fasterxml.jackson.annotation.JsonRootName;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@link Forum} for JAXB and Jackson. */
@XmlRootElement(name = "posts")
@JsonRootName("posts")
public class ForumBean {
    @XmlElement(name = "row")
    @JacksonXmlProperty(localName = "row")
    public @Nullable List<Post> posts;

    public static class Post {
        @XmlAttribute(name = "Id")
        @JacksonXmlProperty(localName = "Id", isAttribute = true)
        public long id;

        @XmlAttribute(name = "PostTypeId")
        @JacksonXmlProperty(localName = "PostTypeId", isAttribute = true)
        public int postTypeId;

        @XmlAttribute(name = "AcceptedAnswerId")
        @JacksonXmlProperty(localName = "AcceptedAnswerId", isAttribute = true)
        public @Nullable Long acceptedAnswerId;

        @XmlAttribute(name = "ParentId")
        @JacksonXmlProperty(localName = "ParentId", isAttribute = true)
        public @Nullable Long parentId;

        @XmlAttribute(name = "CreationDate")
        @JacksonXmlProperty(localName = "CreationDate", isAttribute = true)
        public @Nullable LocalDateTime creationDate;

        @XmlAttribute(name = "Score")
        @JacksonXmlProperty(localName = "Score", isAttribute = true)
        public int score;

        @XmlAttribute(name = "Body")
        @JacksonXmlProperty(localName = "Body", isAttribute = true)
        public @Nullable String body;

        @XmlAttribute(name = "OwnerUserId")
        @JacksonXmlProperty(localName = "OwnerUserId", isAttribute = true)
        public @Nullable Long ownerUserId;

        @XmlAttribute(name = "LastEditorUserId")
        @JacksonXmlProperty(localName = "LastEditorUserId", isAttribute = true)
        public @Nullable Long lastEditorUserId;

        @XmlAttribute(name = "LastEditDate")
        @JacksonXmlProperty(localName = "LastEditDate", isAttribute = true)
        public @Nullable LocalDateTime lastEditDate;

        @XmlAttribute(name = "LastActivityDate")
        @JacksonXmlProperty(localName = "LastActivityDate", isAttribute = true)
        public @Nullable LocalDateTime lastActivityDate;

        @XmlAttribute(name = "ViewCount")
        @JacksonXmlProperty(localName = "ViewCount", isAttribute = true)
        public @Nullable Integer viewCount;

        @XmlAttribute(name = "Title")
        @JacksonXmlProperty(localName = "Title", isAttribute = true)
        public @Nullable String title;

        @XmlAttribute(name = "Tags")
        @JacksonXmlProperty(localName = "Tags", isAttribute = true)
        public @Nullable String tags;

        @XmlAttribute(name = "AnswerCount")
        @JacksonXmlProperty(localName = "AnswerCount", isAttribute = true)
        public @Nullable Integer answerCount;

        @XmlAttribute(name = "CommentCount")
        @JacksonXmlProperty(localName = "CommentCount", isAttribute = true)
        public int commentCount;

        @XmlAttribute(name = "ContentLicense")
        @JacksonXmlProperty(localName = "ContentLicense", isAttribute = true)
        public @Nullable String contentLicense;
    }
}

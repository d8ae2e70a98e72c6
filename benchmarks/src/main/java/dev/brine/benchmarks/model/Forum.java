package dev.brine.benchmarks.model;

import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The posts of a Stack Exchange dump. */
@XmlName("posts")
public record Forum(@XmlName("row") List<Post> posts) {
    @XmlName("row")
    public record Post(
            @XmlAttribute @XmlName("Id") long id,
            @XmlAttribute @XmlName("PostTypeId") int postTypeId,

            @XmlAttribute @XmlName("AcceptedAnswerId") @Nullable
            Long acceptedAnswerId,

            @XmlAttribute @XmlName("ParentId") @Nullable Long parentId,
            @XmlAttribute @XmlName("CreationDate") LocalDateTime creationDate,
            @XmlAttribute @XmlName("Score") int score,
            @XmlAttribute @XmlName("Body") String body,
            @XmlAttribute @XmlName("OwnerUserId") @Nullable Long ownerUserId,

            @XmlAttribute @XmlName("LastEditorUserId") @Nullable
            Long lastEditorUserId,

            @XmlAttribute @XmlName("LastEditDate") @Nullable LocalDateTime lastEditDate,
            @XmlAttribute @XmlName("LastActivityDate") LocalDateTime lastActivityDate,
            @XmlAttribute @XmlName("ViewCount") @Nullable Integer viewCount,
            @XmlAttribute @XmlName("Title") @Nullable String title,
            @XmlAttribute @XmlName("Tags") @Nullable String tags,
            @XmlAttribute @XmlName("AnswerCount") @Nullable Integer answerCount,
            @XmlAttribute @XmlName("CommentCount") int commentCount,
            @XmlAttribute @XmlName("ContentLicense") String contentLicense) {}
}

package dev.brine.xml.parser;

import dev.brine.xml.Comment;
import dev.brine.xml.Location;
import org.jspecify.annotations.Nullable;

/** A comment. */
public final class CommentView implements NodeView {
    private final Leaf leaf;
    private final Comment node;

    CommentView(Leaf leaf, Comment node) {
        this.leaf = leaf;
        this.node = node;
    }

    /** Returns the text between the delimiters. */
    public String value() {
        return node.value();
    }

    @Override
    public Location location() {
        return leaf.location();
    }

    @Override
    public Comment toNode() {
        return node;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CommentView that && leaf.equals(that.leaf);
    }

    @Override
    public int hashCode() {
        return leaf.hashCode();
    }

    @Override
    public String toString() {
        return node.toString();
    }
}

package dev.brine.xml.parser;

import dev.brine.xml.Comment;

/** A comment. */
public final class CommentView extends LeafView<Comment> implements NodeView {
    CommentView(Place place, Comment node) {
        super(place, node);
    }

    /** Returns the text between the delimiters. */
    public String value() {
        return node.value();
    }

    @Override
    public Comment toNode() {
        return node;
    }
}

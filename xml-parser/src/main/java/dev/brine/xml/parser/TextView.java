package dev.brine.xml.parser;

import dev.brine.xml.Location;
import dev.brine.xml.Text;
import org.jspecify.annotations.Nullable;

/** A run of text with its references resolved, or one CDATA section. */
public final class TextView implements NodeView {
    private final Leaf leaf;
    private final Text node;

    TextView(Leaf leaf, Text node) {
        this.leaf = leaf;
        this.node = node;
    }

    /** Returns the text. */
    public String value() {
        return node.value();
    }

    /** Tells whether this is a CDATA section. */
    public boolean isCdata() {
        return node.isCdata();
    }

    @Override
    public Location location() {
        return leaf.location();
    }

    @Override
    public Text toNode() {
        return node;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TextView that && leaf.equals(that.leaf);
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

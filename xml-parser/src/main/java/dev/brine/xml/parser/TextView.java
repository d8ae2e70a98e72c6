package dev.brine.xml.parser;

import dev.brine.xml.Text;

/** A run of text with its references resolved, or one CDATA section. A query joins those that are adjacent. */
public final class TextView extends LeafView<Text> implements NodeView {
    TextView(Place place, Text node) {
        super(place, node);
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
    public Text toNode() {
        return node;
    }
}

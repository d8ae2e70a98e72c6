package dev.brine.xml.parser;

import dev.brine.xml.Location;
import dev.brine.xml.Node;

/** A part of an element's content in a {@link DocumentView}. Two views are equal if they stand at the same place. */
public sealed interface NodeView extends XmlView
        permits ElementView, TextView, CommentView, InstructionView, EntityRefView {
    /** Returns where the node stands in the input. Whatever comes from an entity stands at the reference to it. */
    @Override
    Location location();

    /** Returns the node as part of an immutable tree. */
    Node toNode();
}

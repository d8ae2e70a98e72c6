package dev.brine.xml.parser;

import dev.brine.xml.Location;

/** A parsed document or any part of it. Queries start from these and select them. */
public sealed interface XmlView permits DocumentView, NodeView, AttributeView, NamespaceView {
    /** Returns where this stands in the input. */
    Location location();
}

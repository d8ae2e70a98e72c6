package dev.brine.xml.generic.model;

/** Where a component's annotations put it in the standard layout. */
public enum Role {
    ELEMENT,
    ITEMS,
    ATTRIBUTE,
    TEXT,
    INLINE,
    REST
}

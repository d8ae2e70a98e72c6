package dev.brine.xml.parser;

/** What an {@link XmlReader} has come to. */
public enum EventType {
    /** The XML declaration. */
    DECLARATION,

    /** The DOCTYPE, with all of its internal subset. */
    DOCTYPE,

    /** A start tag, or an empty-element tag. */
    START_ELEMENT,

    /** An end tag. One follows an empty-element tag too. */
    END_ELEMENT,

    /** Text, also inside a CDATA section. Long text, and text around entities, comes in several pieces. */
    TEXT,

    /** The start of a CDATA section. */
    CDATA_START,

    /** The end of a CDATA section. */
    CDATA_END,

    /** A comment. */
    COMMENT,

    /** A processing instruction. */
    INSTRUCTION,

    /** A reference to an entity that is not resolved. */
    ENTITY_REFERENCE,

    /** The end of the input. */
    END_DOCUMENT
}

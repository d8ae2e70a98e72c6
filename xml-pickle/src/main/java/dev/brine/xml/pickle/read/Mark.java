package dev.brine.xml.pickle.read;

/** What a slot holds in place of a value. An empty slot, which is null, means that nothing was found. */
enum Mark {
    /** The value is null. */
    NULL,
    /** An optional field is there, but blank or nil. */
    VACANT,
    /** There is no text, as the element is nil. */
    NIL
}

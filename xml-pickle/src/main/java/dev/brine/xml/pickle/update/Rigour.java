package dev.brine.xml.pickle.update;

/** How much of an element an update takes on trust. It rises only where a result has not read as the new value. */
enum Rigour {
    /** Only what differs between the two values is touched. */
    CHANGES,

    /** Also what the document has of the model's but the value would not write, and the other way round. */
    ALL_FIELDS,

    /** Also the document's variants, which give way to those that would be written. */
    AS_WRITTEN
}

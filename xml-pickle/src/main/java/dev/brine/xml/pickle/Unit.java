package dev.brine.xml.pickle;

/** The type with one value: what a pickler gives that has XML to match but no data to carry. */
public enum Unit {
    /** The only value. */
    INSTANCE
}

import org.jspecify.annotations.NullMarked;

/** A non-validating XML parser: views over offsets, a pull reader and a push feed. */
@NullMarked
module dev.brine.xml.parser {
    requires transitive dev.brine.xml;
    requires static transitive org.jspecify;

    exports dev.brine.xml.parser;
}

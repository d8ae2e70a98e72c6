import org.jspecify.annotations.NullMarked;

/** Names, trees, events, locations and errors, and the XML writer. */
@NullMarked
module dev.brine.xml {
    requires static transitive org.jspecify;

    exports dev.brine.xml;
    exports dev.brine.xml.render;
}

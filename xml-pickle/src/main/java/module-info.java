import org.jspecify.annotations.NullMarked;

/** Picklers: descriptions of XML that both read and write. */
@NullMarked
module dev.brine.xml.pickle {
    requires transitive dev.brine.xml.parser;
    requires static transitive org.jspecify;

    exports dev.brine.xml.pickle;
    exports dev.brine.xml.pickle.time;
}

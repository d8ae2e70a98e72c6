import org.jspecify.annotations.NullMarked;

/** Generators and round-trip checks for tests of XML mappings. */
@NullMarked
module dev.brine.xml.testing {
    requires static transitive org.jspecify;
    requires transitive dev.brine.xml.generic;
    requires transitive net.jqwik.api;

    exports dev.brine.xml.testing;
}

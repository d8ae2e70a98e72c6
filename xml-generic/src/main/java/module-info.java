import org.jspecify.annotations.NullMarked;

/** Picklers derived from records, sealed interfaces and the types they hold. */
@NullMarked
module dev.brine.xml.generic {
    requires transitive dev.brine.xml.pickle;
    // Not static: unless its module is resolved at run time, @Nullable is invisible to derivation.
    requires transitive org.jspecify;

    exports dev.brine.xml.generic;

    uses dev.brine.xml.generic.ShapeProvider;
}

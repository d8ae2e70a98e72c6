/** Builders, queries, picklers and data class binding for Kotlin. */
module dev.brine.xml.kotlin {
    requires transitive dev.brine.xml.generic;
    requires transitive kotlin.stdlib;
    requires kotlin.reflect;

    exports dev.brine.xml.kotlin;

    provides dev.brine.xml.generic.ShapeProvider with
            dev.brine.xml.kotlin.derive.KotlinShapes;
}

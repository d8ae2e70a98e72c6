module outside.codegen {
    requires transitive dev.brine.xml.generic;
    requires kotlin.stdlib;

    exports org.payment;
    exports org.shop;
    exports outside.codegen;
}

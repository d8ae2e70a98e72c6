import org.jspecify.annotations.NullMarked;

/** XPath 1.0 on the parser's views. */
@NullMarked
module dev.brine.xml.xpath {
    requires transitive dev.brine.xml.parser;
    requires static transitive org.jspecify;

    exports dev.brine.xml.xpath;
}

import org.jspecify.annotations.NullMarked;

/** StAX, SAX and DOM bridges. The module provides no service, so the JDK's default factories stay as they are. */
@NullMarked
module dev.brine.xml.jaxp {
    requires transitive dev.brine.xml.parser;
    requires transitive java.xml;
    requires static transitive org.jspecify;

    exports dev.brine.xml.jaxp;
}

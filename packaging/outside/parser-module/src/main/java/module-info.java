module outside.parser {
    requires dev.brine.xml.parser;
}

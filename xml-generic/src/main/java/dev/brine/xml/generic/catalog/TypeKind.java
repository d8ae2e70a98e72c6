package dev.brine.xml.generic.catalog;

/** What a type is to a layout. */
public enum TypeKind {
    /** A nullable type, or an {@code Optional}. */
    MAYBE,
    /** It has a pickler: registered, its own, or one of Brine's. */
    PICKLER,
    /** It has a codec that is registered or its own. */
    CODEC,
    /** It has one of Brine's codecs. */
    BUILT_IN,
    ENUM,
    LIST,
    SET,
    MAP,
    PRODUCT,
    SUM,
    WRAPPER,
    UNKNOWN;

    public boolean isText() {
        return this == CODEC || this == BUILT_IN || this == ENUM;
    }

    public boolean isCollection() {
        return this == LIST || this == SET || this == MAP;
    }
}

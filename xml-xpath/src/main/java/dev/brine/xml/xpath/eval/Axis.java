package dev.brine.xml.xpath.eval;

import java.util.Locale;

/** The thirteen axes. */
public enum Axis {
    ANCESTOR,
    ANCESTOR_OR_SELF,
    ATTRIBUTE,
    CHILD,
    DESCENDANT,
    DESCENDANT_OR_SELF,
    FOLLOWING,
    FOLLOWING_SIBLING,
    NAMESPACE,
    PARENT,
    PRECEDING,
    PRECEDING_SIBLING,
    SELF;

    /** Returns the name in a query. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells whether positions count backwards through the document. */
    boolean isReverse() {
        return this == ANCESTOR || this == ANCESTOR_OR_SELF || this == PRECEDING || this == PRECEDING_SIBLING;
    }

    /** Tells whether a walk can pass any number of the tree's nodes. */
    boolean isLong() {
        return this != ATTRIBUTE && this != NAMESPACE && this != PARENT && this != SELF;
    }
}

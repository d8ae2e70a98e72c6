package dev.brine.xml.codegen.content;

/** How often something occurs, as far as a Java type shows it. */
public enum Occurs {
    ONCE,
    OPTIONAL,
    AT_LEAST_ONCE,
    ANY;

    public static Occurs of(boolean optional, boolean repeated) {
        return repeated ? (optional ? ANY : AT_LEAST_ONCE) : (optional ? OPTIONAL : ONCE);
    }

    public boolean isOptional() {
        return this == OPTIONAL || this == ANY;
    }

    public boolean isRepeated() {
        return this == AT_LEAST_ONCE || this == ANY;
    }

    /** Returns how often something occurs that stands in a group which occurs as {@code outer} says. */
    Occurs within(Occurs outer) {
        return of(isOptional() || outer.isOptional(), isRepeated() || outer.isRepeated());
    }
}

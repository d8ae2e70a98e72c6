package dev.brine.xml.testing.choice;

import org.jspecify.annotations.Nullable;

/**
 * Which part of a value is being made. A record that is used in two components may have a pickler for each, so the
 * component around it counts too. Whole paths would be too many.
 *
 * @param outer the component that holds the owner of {@code component}
 * @param role tells a map's keys from its values, and is otherwise empty
 */
public record Address(@Nullable Object outer, @Nullable Object component, String role) {
    /** The whole value, or a case of a sealed type: a case has one pickler wherever it is used. */
    public static final Address ROOT = new Address(null, null, "");

    /** The address of a component of the value at this address. Messages show it by its {@code toString}. */
    public Address inside(Object inner) {
        return new Address(component, inner, "");
    }

    /** The address of the keys of the map at this address. */
    public Address ofKeys() {
        return new Address(outer, component, "the keys of ");
    }

    /** The words that say where something is, or none for the whole value. */
    String phrase() {
        return component == null ? "" : " in " + role + component;
    }
}

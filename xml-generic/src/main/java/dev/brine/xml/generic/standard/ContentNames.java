package dev.brine.xml.generic.standard;

import java.util.Set;
import java.util.TreeSet;

/**
 * The local names that a type takes from its element, and whether it takes text. Case is ignored, so that a near miss
 * counts as meant for the type, whose pickler then reports it. Only {@link ContentNamesFinder} changes one.
 */
final class ContentNames {
    final Set<String> elements = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    final Set<String> attributes = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    boolean text;
    boolean anyElement;
    boolean anyAttribute;

    boolean takesElement(String local) {
        return anyElement || elements.contains(local);
    }

    /** An element of that name counts too, as a near miss. */
    boolean namesAttribute(String local) {
        return attributes.contains(local) || elements.contains(local);
    }
}

/**
 * XML Schema's dates, times and durations, as values that hold every valid one. They keep the spelling that they were
 * read with, and convert to and from {@code java.time}.
 */
@NullMarked
package dev.brine.xml.pickle.time;

import org.jspecify.annotations.NullMarked;

/** A pickler as data, and the rules that decide whether it can round-trip. */
@NullMarked
package dev.brine.xml.pickle.shape;

import org.jspecify.annotations.NullMarked;

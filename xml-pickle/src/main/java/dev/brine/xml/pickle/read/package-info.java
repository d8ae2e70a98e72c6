/** Readers, compiled from descriptions. */
@NullMarked
package dev.brine.xml.pickle.read;

import org.jspecify.annotations.NullMarked;

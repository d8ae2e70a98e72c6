/** Readers of element views, compiled from shapes. */
@NullMarked
package dev.brine.xml.pickle.read;

import org.jspecify.annotations.NullMarked;

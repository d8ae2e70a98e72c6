/** Writers of values, compiled from shapes. */
@NullMarked
package dev.brine.xml.pickle.write;

import org.jspecify.annotations.NullMarked;

/** A pickler as data, and what each part of it claims of its element. */
@NullMarked
package dev.brine.xml.pickle.description;

import org.jspecify.annotations.NullMarked;

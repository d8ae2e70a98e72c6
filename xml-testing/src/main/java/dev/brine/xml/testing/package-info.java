/** Generators of XML and of derivable values, and a check that a mapping reads back what it writes. */
@NullMarked
package dev.brine.xml.testing;

import org.jspecify.annotations.NullMarked;

/** The walk over a type that both layouts share. */
@NullMarked
package dev.brine.xml.generic.derive;

import org.jspecify.annotations.NullMarked;

/** Tracks namespace declarations. */
@NullMarked
package dev.brine.xml.jaxp.scope;

import org.jspecify.annotations.NullMarked;

/** Converts trees to and from DOM. */
@NullMarked
package dev.brine.xml.jaxp.dom;

import org.jspecify.annotations.NullMarked;

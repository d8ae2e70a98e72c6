/** The standard layout, in which elements are named after types and components. */
@NullMarked
package dev.brine.xml.generic.standard;

import org.jspecify.annotations.NullMarked;

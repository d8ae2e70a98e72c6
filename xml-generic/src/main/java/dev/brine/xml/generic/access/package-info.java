/** Calls constructors, methods and fields without reflection for each value. */
@NullMarked
package dev.brine.xml.generic.access;

import org.jspecify.annotations.NullMarked;

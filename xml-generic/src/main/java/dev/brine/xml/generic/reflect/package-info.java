/** Finds the structures of records, sealed types, arrays and the JDK's containers. */
@NullMarked
package dev.brine.xml.generic.reflect;

import org.jspecify.annotations.NullMarked;

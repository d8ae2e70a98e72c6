/** Writes the planned classes as Java. */
@NullMarked
package dev.brine.xml.codegen.source;

import org.jspecify.annotations.NullMarked;

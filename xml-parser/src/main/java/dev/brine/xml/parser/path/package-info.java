/** The paths of a stream's elements, with their positions among their siblings. */
@NullMarked
package dev.brine.xml.parser.path;

import org.jspecify.annotations.NullMarked;

/** The cold path: the DOCTYPE's declarations, entities and attribute defaults. */
@NullMarked
package dev.brine.xml.parser.dtd;

import org.jspecify.annotations.NullMarked;

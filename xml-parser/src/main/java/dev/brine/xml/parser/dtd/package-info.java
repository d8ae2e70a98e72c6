/** The DOCTYPE's declarations, entities and attribute defaults. Few documents need them, so speed matters less. */
@NullMarked
package dev.brine.xml.parser.dtd;

import org.jspecify.annotations.NullMarked;

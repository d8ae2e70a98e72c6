/** The offsets that a scan leaves behind, and how to read them. */
@NullMarked
package dev.brine.xml.parser.tape;

import org.jspecify.annotations.NullMarked;

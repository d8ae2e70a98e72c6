/** Turns input in any encoding into a window of UTF-8, and offsets into lines and columns. */
@NullMarked
package dev.brine.xml.parser.input;

import org.jspecify.annotations.NullMarked;

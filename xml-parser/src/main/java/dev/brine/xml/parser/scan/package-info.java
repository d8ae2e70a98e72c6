/** The scanner: the grammar of the document, for whole and streamed input. */
@NullMarked
package dev.brine.xml.parser.scan;

import org.jspecify.annotations.NullMarked;

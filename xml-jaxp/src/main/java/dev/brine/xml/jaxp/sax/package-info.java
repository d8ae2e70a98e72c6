/** Drives SAX handlers. */
@NullMarked
package dev.brine.xml.jaxp.sax;

import org.jspecify.annotations.NullMarked;

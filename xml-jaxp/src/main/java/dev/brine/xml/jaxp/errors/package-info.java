/** Keeps the messages of JAXP's exceptions to one short line. */
@NullMarked
package dev.brine.xml.jaxp.errors;

import org.jspecify.annotations.NullMarked;

/** The StAX readers. */
@NullMarked
package dev.brine.xml.jaxp.stax;

import org.jspecify.annotations.NullMarked;

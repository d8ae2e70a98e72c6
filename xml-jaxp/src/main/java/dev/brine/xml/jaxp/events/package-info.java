/** The StAX event objects. */
@NullMarked
package dev.brine.xml.jaxp.events;

import org.jspecify.annotations.NullMarked;

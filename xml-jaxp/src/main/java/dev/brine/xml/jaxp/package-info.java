/** Runs code written for JAXP on Brine: {@link dev.brine.xml.jaxp.BrineInputFactory} for StAX, {@link dev.brine.xml.jaxp.BrineSaxReader} for SAX and {@link dev.brine.xml.jaxp.Dom} for DOM. */
@NullMarked
package dev.brine.xml.jaxp;

import org.jspecify.annotations.NullMarked;

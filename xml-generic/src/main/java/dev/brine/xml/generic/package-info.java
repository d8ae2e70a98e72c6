/**
 * Picklers derived from types. {@link dev.brine.xml.generic.Xml} reads and writes a value in one call;
 * {@link dev.brine.xml.generic.Deriver} holds the options and gives the pickler itself.
 */
@NullMarked
package dev.brine.xml.generic;

import org.jspecify.annotations.NullMarked;

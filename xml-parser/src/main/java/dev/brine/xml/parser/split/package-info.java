/** Scans parts of an input ahead on a guess, and proves each before the scan in order leaps over it. */
@NullMarked
package dev.brine.xml.parser.split;

import org.jspecify.annotations.NullMarked;

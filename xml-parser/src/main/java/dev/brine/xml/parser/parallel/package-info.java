/** A stream that works on several threads, and keeps the order of its items and failures in bounded memory. */
@NullMarked
package dev.brine.xml.parser.parallel;

import org.jspecify.annotations.NullMarked;

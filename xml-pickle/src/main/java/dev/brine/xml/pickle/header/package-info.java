/** Keeps the part of a streamed record's ancestor that comes before it. */
@NullMarked
package dev.brine.xml.pickle.header;

import org.jspecify.annotations.NullMarked;

/** Turns one stream of records into another, in constant memory. */
@NullMarked
package dev.brine.examples.stream;

import org.jspecify.annotations.NullMarked;

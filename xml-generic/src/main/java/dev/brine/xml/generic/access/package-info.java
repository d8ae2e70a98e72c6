/** Turns method handles into functions that the JIT compiles like lambdas. */
@NullMarked
package dev.brine.xml.generic.access;

import org.jspecify.annotations.NullMarked;

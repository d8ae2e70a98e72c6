/** Starts the JVMs in which measurements run. */
@NullMarked
package dev.brine.benchmarks.fork;

import org.jspecify.annotations.NullMarked;

/** Measures the time from a cold JVM to the first bound record. */
@NullMarked
package dev.brine.benchmarks.cold;

import org.jspecify.annotations.NullMarked;

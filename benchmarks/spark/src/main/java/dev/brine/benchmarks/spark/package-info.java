/** Brine against Spark's own XML source. */
@NullMarked
package dev.brine.benchmarks.spark;

import org.jspecify.annotations.NullMarked;

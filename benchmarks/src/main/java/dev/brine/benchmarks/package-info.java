/** The command line of the benchmarks. */
@NullMarked
package dev.brine.benchmarks;

import org.jspecify.annotations.NullMarked;

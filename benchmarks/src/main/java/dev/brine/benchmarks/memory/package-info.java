/** Measures the heap that a parsed document keeps. */
@NullMarked
package dev.brine.benchmarks.memory;

import org.jspecify.annotations.NullMarked;

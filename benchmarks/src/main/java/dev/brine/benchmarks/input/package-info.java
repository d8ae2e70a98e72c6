/** The documents that are measured. */
@NullMarked
package dev.brine.benchmarks.input;

import org.jspecify.annotations.NullMarked;

/** Runs on huge and hostile input: bounded memory, linear time and quick refusal. */
@NullMarked
package dev.brine.benchmarks.scale;

import org.jspecify.annotations.NullMarked;

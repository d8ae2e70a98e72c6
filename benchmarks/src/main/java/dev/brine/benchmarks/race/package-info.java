/** Times contestants side by side with JMH. */
@NullMarked
package dev.brine.benchmarks.race;

import org.jspecify.annotations.NullMarked;

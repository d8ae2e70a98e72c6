/** The races between data binders. */
@NullMarked
package dev.brine.benchmarks.binding;

import org.jspecify.annotations.NullMarked;

/** The races between parsers. */
@NullMarked
package dev.brine.benchmarks.parsing;

import org.jspecify.annotations.NullMarked;

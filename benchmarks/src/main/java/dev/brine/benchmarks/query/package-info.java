/** Parsing a file and running one XPath query on it. */
@NullMarked
package dev.brine.benchmarks.query;

import org.jspecify.annotations.NullMarked;

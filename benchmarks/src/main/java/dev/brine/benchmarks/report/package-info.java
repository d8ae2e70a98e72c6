/** Turns samples into tables and a chart. */
@NullMarked
package dev.brine.benchmarks.report;

import org.jspecify.annotations.NullMarked;

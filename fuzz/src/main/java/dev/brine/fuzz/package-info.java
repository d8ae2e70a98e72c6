/** Jazzer's targets, and the comparison with xmllint. A target throws only if it has found a fault. */
@NullMarked
package dev.brine.fuzz;

import org.jspecify.annotations.NullMarked;

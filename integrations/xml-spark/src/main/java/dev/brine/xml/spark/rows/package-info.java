/** Turns an element into a row, by the rules of Spark's own XML source. */
@NullMarked
package dev.brine.xml.spark.rows;

import org.jspecify.annotations.NullMarked;

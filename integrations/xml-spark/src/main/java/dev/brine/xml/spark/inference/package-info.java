/** Finds a schema for records, by the rules of Spark's own XML source. */
@NullMarked
package dev.brine.xml.spark.inference;

import org.jspecify.annotations.NullMarked;

/** Binds records with a pickler, and keeps them in a Dataset's columns. */
@NullMarked
package dev.brine.xml.spark.typed;

import org.jspecify.annotations.NullMarked;

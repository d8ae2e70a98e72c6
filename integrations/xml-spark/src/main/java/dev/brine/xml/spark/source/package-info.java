/** The classes that Spark's interfaces for a data source ask for. */
@NullMarked
package dev.brine.xml.spark.source;

import org.jspecify.annotations.NullMarked;

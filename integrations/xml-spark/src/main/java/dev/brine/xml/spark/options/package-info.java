/** The options of a read, checked on the driver and sent to the tasks. */
@NullMarked
package dev.brine.xml.spark.options;

import org.jspecify.annotations.NullMarked;

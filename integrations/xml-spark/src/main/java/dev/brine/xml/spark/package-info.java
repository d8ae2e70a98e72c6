/** Records of a derived type on Spark. The data source {@code brine} needs no class: Spark finds it by its name. */
@NullMarked
package dev.brine.xml.spark;

import org.jspecify.annotations.NullMarked;

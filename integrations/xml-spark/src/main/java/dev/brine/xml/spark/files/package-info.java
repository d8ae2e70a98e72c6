/** Lists files, cuts them into proved pieces, and reads a piece's records. */
@NullMarked
package dev.brine.xml.spark.files;

import org.jspecify.annotations.NullMarked;

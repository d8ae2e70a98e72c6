/** Models of four real formats, each in one file. */
@NullMarked
package dev.brine.examples.formats;

import org.jspecify.annotations.NullMarked;

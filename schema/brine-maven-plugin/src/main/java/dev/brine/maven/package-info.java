/** The Maven goal that runs the generator. */
@NullMarked
package dev.brine.maven;

import org.jspecify.annotations.NullMarked;

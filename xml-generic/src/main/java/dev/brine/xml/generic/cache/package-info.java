/** Remembers what was derived, without keeping class loaders alive. */
@NullMarked
package dev.brine.xml.generic.cache;

import org.jspecify.annotations.NullMarked;

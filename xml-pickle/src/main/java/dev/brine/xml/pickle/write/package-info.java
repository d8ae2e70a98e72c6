/** Writers, compiled from descriptions. */
@NullMarked
package dev.brine.xml.pickle.write;

import org.jspecify.annotations.NullMarked;

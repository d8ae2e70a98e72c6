/** The search for a value that does not come back, and the report on it. */
@NullMarked
package dev.brine.xml.testing.check;

import org.jspecify.annotations.NullMarked;

/** Properties of Brine itself. */
@NullMarked
package dev.brine.xml.testing.brine;

import org.jspecify.annotations.NullMarked;

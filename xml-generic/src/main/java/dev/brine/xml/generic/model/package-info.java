/** Types and their structures, as the rest of derivation sees them. The public classes wrap these. */
@NullMarked
package dev.brine.xml.generic.model;

import org.jspecify.annotations.NullMarked;

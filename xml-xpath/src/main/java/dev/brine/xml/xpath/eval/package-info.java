/** Expressions that evaluate themselves, and the steps along the axes. */
@NullMarked
package dev.brine.xml.xpath.eval;

import org.jspecify.annotations.NullMarked;

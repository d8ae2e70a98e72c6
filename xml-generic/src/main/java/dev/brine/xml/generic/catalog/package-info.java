/** Decides what each type is under a deriver's options. */
@NullMarked
package dev.brine.xml.generic.catalog;

import org.jspecify.annotations.NullMarked;

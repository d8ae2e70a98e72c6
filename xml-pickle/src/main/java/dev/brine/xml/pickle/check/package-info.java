/** The rules that refuse a description that could not round-trip. */
@NullMarked
package dev.brine.xml.pickle.check;

import org.jspecify.annotations.NullMarked;

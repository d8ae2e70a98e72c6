/** The elements that picklers read, whether they come from a parsed view or from a tree. */
@NullMarked
package dev.brine.xml.pickle.input;

import org.jspecify.annotations.NullMarked;

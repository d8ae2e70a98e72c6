/** Checks what is about to be written against the grammar of XML. */
@NullMarked
package dev.brine.xml.grammar;

import org.jspecify.annotations.NullMarked;

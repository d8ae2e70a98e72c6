/** Haskell's spellings of strings and floating-point numbers, which the constructor layout uses. */
@NullMarked
package dev.brine.xml.generic.haskell;

import org.jspecify.annotations.NullMarked;

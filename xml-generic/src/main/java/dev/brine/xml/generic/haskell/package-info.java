/** The constructor layout, which is the format of Haskell's tofromxml. */
@NullMarked
package dev.brine.xml.generic.haskell;

import org.jspecify.annotations.NullMarked;

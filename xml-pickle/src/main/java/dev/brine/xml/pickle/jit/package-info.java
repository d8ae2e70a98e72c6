/** Helps the JIT compiler to treat a compiled description as it would treat code written by hand. */
@NullMarked
package dev.brine.xml.pickle.jit;

import org.jspecify.annotations.NullMarked;

/** Generates, compiles and round-trips sets of schemas, and judges the result with the JDK alone. */
@NullMarked
package dev.brine.xml.codegen.suite;

import org.jspecify.annotations.NullMarked;

/** Java's names for what a schema names. */
@NullMarked
package dev.brine.xml.codegen.naming;

import org.jspecify.annotations.NullMarked;

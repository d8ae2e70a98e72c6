/** The generator and its code measured beside xjc and JAXB. */
@NullMarked
package dev.brine.bench.codegen;

import org.jspecify.annotations.NullMarked;

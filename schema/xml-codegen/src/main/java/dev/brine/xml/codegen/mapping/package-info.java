/** Decides which Java stands for each part of a schema. */
@NullMarked
package dev.brine.xml.codegen.mapping;

import org.jspecify.annotations.NullMarked;

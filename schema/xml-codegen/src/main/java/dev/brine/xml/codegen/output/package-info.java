/** Brings a folder of generated source up to date. */
@NullMarked
package dev.brine.xml.codegen.output;

import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
package dev.brine.xml.codegen.tool;

import org.jspecify.annotations.NullMarked;

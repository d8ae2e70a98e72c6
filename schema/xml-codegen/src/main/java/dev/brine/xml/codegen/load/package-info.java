/** Finds schemas in local files, checks them and hands them to XSOM. */
@NullMarked
package dev.brine.xml.codegen.load;

import org.jspecify.annotations.NullMarked;

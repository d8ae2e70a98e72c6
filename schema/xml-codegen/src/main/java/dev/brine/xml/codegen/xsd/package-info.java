/** XSOM's components in a fixed order, with what XSOM leaves its users to work out. */
@NullMarked
package dev.brine.xml.codegen.xsd;

import org.jspecify.annotations.NullMarked;

/** The classes to write, with their names and what each stands for in XML. */
@NullMarked
package dev.brine.xml.codegen.model;

import org.jspecify.annotations.NullMarked;

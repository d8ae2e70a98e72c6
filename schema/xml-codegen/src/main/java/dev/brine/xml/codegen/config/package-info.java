/** What the user asks of the generator, and how it refuses. */
@NullMarked
package dev.brine.xml.codegen.config;

import org.jspecify.annotations.NullMarked;

/** Interned names and the namespaces in scope. */
@NullMarked
package dev.brine.xml.parser.names;

import org.jspecify.annotations.NullMarked;

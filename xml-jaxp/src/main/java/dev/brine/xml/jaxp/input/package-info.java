/** Opens what JAXP callers and resolvers hand over. */
@NullMarked
package dev.brine.xml.jaxp.input;

import org.jspecify.annotations.NullMarked;

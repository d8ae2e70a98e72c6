/** Gets characters out: buffering, escaping, indentation, charsets and files. */
@NullMarked
package dev.brine.xml.output;

import org.jspecify.annotations.NullMarked;

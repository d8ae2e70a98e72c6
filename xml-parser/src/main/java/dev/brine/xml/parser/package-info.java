/** Reads XML 1.0 with namespaces, whole or streamed. Start at {@link dev.brine.xml.parser.XmlParser}. */
@NullMarked
package dev.brine.xml.parser;

import org.jspecify.annotations.NullMarked;

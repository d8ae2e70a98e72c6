/** Changes to a parsed document, turned into replacements of spans of its text. */
@NullMarked
package dev.brine.xml.parser.edit;

import org.jspecify.annotations.NullMarked;

/** The productions that the document and its DTD share: characters, names, references, comments, instructions. */
@NullMarked
package dev.brine.xml.parser.lex;

import org.jspecify.annotations.NullMarked;

/** The grammar of queries, and the wording of their errors. */
@NullMarked
package dev.brine.xml.xpath.syntax;

import org.jspecify.annotations.NullMarked;

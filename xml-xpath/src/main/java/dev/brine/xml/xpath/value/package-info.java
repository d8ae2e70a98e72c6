/** XPath's values: sets of nodes, numbers and strings, and how they convert and compare. */
@NullMarked
package dev.brine.xml.xpath.value;

import org.jspecify.annotations.NullMarked;

/** XPath 1.0 on the views of a parsed document. Start at {@link dev.brine.xml.xpath.XPath}. */
@NullMarked
package dev.brine.xml.xpath;

import org.jspecify.annotations.NullMarked;

/**
 * The values that every Brine module shares: {@link dev.brine.xml.Name names}, the immutable {@link
 * dev.brine.xml.Document tree}, {@link dev.brine.xml.Event events}, {@link dev.brine.xml.Location locations} and
 * {@link dev.brine.xml.XmlException errors}.
 *
 * <p>These values hold any strings. What XML cannot express is refused when it is written. No operation on a tree
 * recurses on its depth.
 */
@NullMarked
package dev.brine.xml;

import org.jspecify.annotations.NullMarked;

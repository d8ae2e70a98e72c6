/** Writes XML: {@link dev.brine.xml.render.XmlRenderer} holds the options, and {@link dev.brine.xml.render.XmlWriter} streams. */
@NullMarked
package dev.brine.xml.render;

import org.jspecify.annotations.NullMarked;

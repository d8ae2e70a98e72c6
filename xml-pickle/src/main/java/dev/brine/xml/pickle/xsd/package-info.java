/** Describes in XML Schema 1.0 what a pickler writes. */
@NullMarked
package dev.brine.xml.pickle.xsd;

import org.jspecify.annotations.NullMarked;

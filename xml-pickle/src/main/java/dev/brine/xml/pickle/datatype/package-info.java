/** Text as XML Schema sees it: its values, and the formats that restrict, enumerate and unite other formats. */
@NullMarked
package dev.brine.xml.pickle.datatype;

import org.jspecify.annotations.NullMarked;

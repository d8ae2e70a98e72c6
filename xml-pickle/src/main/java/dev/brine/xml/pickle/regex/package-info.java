/** XML Schema's regular expressions, matched in linear time. */
@NullMarked
package dev.brine.xml.pickle.regex;

import org.jspecify.annotations.NullMarked;

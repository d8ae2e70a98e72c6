/** What the date codecs and the date types share: printing, zones, and the dates of feeds. */
@NullMarked
package dev.brine.xml.pickle.calendar;

import org.jspecify.annotations.NullMarked;

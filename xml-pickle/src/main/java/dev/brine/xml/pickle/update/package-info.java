/** Changes a document so that it reads as a new value, and leaves all else in it alone. */
@NullMarked
package dev.brine.xml.pickle.update;

import org.jspecify.annotations.NullMarked;

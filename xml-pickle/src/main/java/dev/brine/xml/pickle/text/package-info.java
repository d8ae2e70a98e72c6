/** How values are spelled as text: what stands behind a codec. */
@NullMarked
package dev.brine.xml.pickle.text;

import org.jspecify.annotations.NullMarked;

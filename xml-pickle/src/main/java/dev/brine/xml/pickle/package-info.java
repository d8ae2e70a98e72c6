/** Two-way descriptions of XML. Start at {@link dev.brine.xml.pickle.Picklers} and {@link dev.brine.xml.pickle.Codecs}. */
@NullMarked
package dev.brine.xml.pickle;

import org.jspecify.annotations.NullMarked;

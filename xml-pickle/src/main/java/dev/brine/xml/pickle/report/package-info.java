/** What reading passed over, and what it may have been meant for. */
@NullMarked
package dev.brine.xml.pickle.report;

import org.jspecify.annotations.NullMarked;

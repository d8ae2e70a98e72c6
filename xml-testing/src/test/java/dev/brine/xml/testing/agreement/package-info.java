/** Compares whole, pulled and pushed parsing. The fuzz module compiles this package too. */
@NullMarked
package dev.brine.xml.testing.agreement;

import org.jspecify.annotations.NullMarked;

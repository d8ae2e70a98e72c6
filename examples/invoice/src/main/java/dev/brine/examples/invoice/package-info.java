/** An invoice in records that are generated from its schema. */
@NullMarked
package dev.brine.examples.invoice;

import org.jspecify.annotations.NullMarked;

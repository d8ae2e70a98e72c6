/** Random values that shrink by making the choices behind them fewer and smaller. */
@NullMarked
package dev.brine.xml.testing.choice;

import org.jspecify.annotations.NullMarked;

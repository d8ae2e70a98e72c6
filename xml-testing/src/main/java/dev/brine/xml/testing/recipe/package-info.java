/** How text, trees and the values of derivable types are made from choices. */
@NullMarked
package dev.brine.xml.testing.recipe;

import org.jspecify.annotations.NullMarked;

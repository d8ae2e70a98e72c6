/** The demo: a Maven POM read into records and written back. */
@NullMarked
package dev.brine.examples.pom;

import org.jspecify.annotations.NullMarked;

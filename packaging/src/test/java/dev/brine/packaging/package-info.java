/** Checks on what is published: the API, its documentation and the versions. */
@NullMarked
package dev.brine.packaging;

import org.jspecify.annotations.NullMarked;

/** Content models, simplified until each part is one component of a record. */
@NullMarked
package dev.brine.xml.codegen.content;

import org.jspecify.annotations.NullMarked;

/**
 * The grammar of the document. Calls go only downward: from the two drivers, {@code WholeScanner} and {@code
 * StreamScanner}, through {@code DocumentGrammar} and {@code ContentGrammar} to {@code FastLane} and its {@code HotLoop}, {@code TagGrammar}
 * and {@code TextGrammar}. All of them work on one {@code ScanState}.
 */
@NullMarked
package dev.brine.xml.parser.scan;

import org.jspecify.annotations.NullMarked;

/**
 * What the documents bind to: records for Brine, and classes with public fields for JAXB and Jackson. The two models of
 * a document have the same fields under the same names.
 */
@NullMarked
@XmlAccessorType(XmlAccessType.FIELD)
package dev.brine.benchmarks.model;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import org.jspecify.annotations.NullMarked;

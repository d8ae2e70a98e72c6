package dev.brine.xml.kotlin;

import dev.brine.xml.generic.XmlAttribute;
import java.util.List;

/** A Java record that holds Kotlin classes and is held by one. */
record Crate<T>(@XmlAttribute String id, List<DerivationTest.Jar> jar, T extra) {}

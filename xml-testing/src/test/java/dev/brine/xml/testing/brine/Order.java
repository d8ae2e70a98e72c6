package dev.brine.xml.testing.brine;

import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A value with enough kinds of parts to keep every layer busy. */
@XmlName("{urn:shop}order")
record Order(@XmlAttribute long id, Optional<LocalDate> due, List<Line> lines, Map<String, Double> extras) {
    sealed interface Line {}

    record Item(@XmlAttribute String code, String note) implements Line {}

    record Bundle(List<Line> parts) implements Line {}
}

package dev.brine.xml.spark.options;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import java.io.Serializable;
import java.util.function.Predicate;

/** How records are found. Parsers are not serializable, so each task makes its own from this. */
public interface RecordSeeker extends Serializable {
    XmlParser parser();

    Predicate<Name> isRecord();

    /** Tells whether reading a whole file that has no record can end in an error, which a split would not see. */
    default boolean reportsNearMisses() {
        return false;
    }

    /** Returns the error as the user is to see it. */
    default XmlException reworded(XmlException error) {
        return error;
    }
}

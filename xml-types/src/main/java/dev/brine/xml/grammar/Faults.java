package dev.brine.xml.grammar;

import dev.brine.xml.XmlException;

/** How the parts of a writer stop it. */
public interface Faults {
    /** Stops the writer, and returns an error that names its path. */
    XmlException refuse(String reason);

    /** Stops the writer because its destination failed. */
    void abandon();
}

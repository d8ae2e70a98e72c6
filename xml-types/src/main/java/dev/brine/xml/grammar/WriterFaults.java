package dev.brine.xml.grammar;

import dev.brine.xml.XmlException;

/** Lets the classes that an {@code XmlWriter} calls put it into its failed state. */
public interface WriterFaults {
    /** Stops the writer, and returns an error that names its path. */
    XmlException refuse(String reason);

    /** Stops the writer because its destination, or a caller's function, has thrown. */
    void abandon();
}

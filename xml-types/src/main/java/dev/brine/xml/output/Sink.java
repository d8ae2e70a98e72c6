package dev.brine.xml.output;

import java.io.IOException;

/** Where a writer's output goes. Each call hands over whole characters, in UTF-8. */
public interface Sink {
    void write(byte[] utf8, int from, int to) throws IOException;

    /** Passes on everything written so far. */
    default void flush() throws IOException {}

    /** Ends the output. The caller's stream stays open. */
    default void finish() throws IOException {
        flush();
    }
}

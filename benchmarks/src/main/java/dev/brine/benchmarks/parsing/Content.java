package dev.brine.benchmarks.parsing;

import org.openjdk.jmh.infra.Blackhole;

/** Takes what a parser finds in a document. Names are local names. */
interface Content {
    void start(String name);

    void attribute(String name, String value);

    void text(String text);

    void end();

    /** Whether to leave out attributes that come from the DTD, which some contestants do not read. */
    boolean specifiedOnly();

    /** Content that only keeps the JIT from dropping the strings. */
    record Consumed(Blackhole blackhole) implements Content {
        @Override
        public void start(String name) {
            blackhole.consume(name);
        }

        @Override
        public void attribute(String name, String value) {
            blackhole.consume(name);
            blackhole.consume(value);
        }

        @Override
        public void text(String text) {
            blackhole.consume(text);
        }

        @Override
        public void end() {}

        @Override
        public boolean specifiedOnly() {
            return false;
        }
    }
}

package dev.brine.benchmarks.parsing;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * A hash (64-bit FNV-1a) of the root element's names, attributes and text. The order of attributes and the way text is
 * cut into pieces do not change it. pugixml_driver.cpp computes the same.
 */
final class Fingerprint implements Content {
    private static final long BASIS = 0xcbf29ce484222325L;
    private static final long PRIME = 0x100000001b3L;

    private long hash = BASIS;
    private int depth;

    /** Sends a document's content somewhere. */
    @FunctionalInterface
    interface Source {
        void sendTo(Content content) throws Exception;
    }

    static long of(Source source) throws Exception {
        Fingerprint fingerprint = new Fingerprint();
        source.sendTo(fingerprint);
        return fingerprint.hash;
    }

    @Override
    public void start(String name) {
        depth++;
        hash = mix(hash, "<" + name + ">");
    }

    @Override
    public void attribute(String name, String value) {
        hash += mix(BASIS, name + "=" + value);
    }

    @Override
    public void text(String text) {
        if (depth > 0) {
            hash = mix(hash, text);
        }
    }

    @Override
    public void end() {
        depth--;
        hash = mix(hash, "</>");
    }

    @Override
    public boolean specifiedOnly() {
        return true;
    }

    private static long mix(long seed, String text) {
        long mixed = seed;
        for (byte b : text.getBytes(UTF_8)) {
            mixed = (mixed ^ (b & 0xFF)) * PRIME;
        }
        return mixed;
    }
}

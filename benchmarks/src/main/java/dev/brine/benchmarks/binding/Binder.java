package dev.brine.benchmarks.binding;

/** A library set up for one model, with everything that can be reused made once. */
interface Binder<T> {
    T read(byte[] document) throws Exception;

    byte[] write(T value) throws Exception;
}

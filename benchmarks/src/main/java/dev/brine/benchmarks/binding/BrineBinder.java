package dev.brine.benchmarks.binding;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.pickle.Pickler;

/** A derived pickler with the default options. */
final class BrineBinder<T> implements Binder<T> {
    private final Pickler<T> pickler;

    BrineBinder(Class<T> type) {
        pickler = Deriver.standard().pickler(type);
    }

    @Override
    public T read(byte[] document) {
        return pickler.read(document);
    }

    @Override
    public byte[] write(T value) {
        return pickler.toBytes(value);
    }
}

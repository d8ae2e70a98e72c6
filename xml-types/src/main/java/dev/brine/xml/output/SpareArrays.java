package dev.brine.xml.output;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends arrays to threads that write one long document after another. They are held weakly, so the collector frees them
 * whenever it likes, and no thread waits or owns one.
 */
final class SpareArrays {
    private static final int SLOTS = 64;
    private static final int LARGEST = 32 << 20;
    private static final AtomicReferenceArray<@Nullable WeakReference<byte[]>> SPARES =
            new AtomicReferenceArray<>(SLOTS);

    private SpareArrays() {}

    /** Returns an array of any length and content, which is empty if there is none. */
    static byte[] borrow() {
        WeakReference<byte[]> held = SPARES.getAndSet(slot(), null);
        byte[] spare = held == null ? null : held.get();
        return spare == null ? new byte[0] : spare;
    }

    /**
     * Takes an array back, and makes room for output of that size the next time. The first time it only leaves one byte
     * as a sign, so that nothing is made for a thread that does not come back before the next collection.
     */
    static void giveBack(byte[] spare, int needed) {
        byte[] next = spare;
        if (spare.length == 0) {
            next = new byte[1];
        } else if (spare.length < needed && needed <= LARGEST) {
            next = new byte[needed + needed / 4];
        }
        SPARES.set(slot(), new WeakReference<>(next));
    }

    private static int slot() {
        return (int) Thread.currentThread().getId() & (SLOTS - 1);
    }
}

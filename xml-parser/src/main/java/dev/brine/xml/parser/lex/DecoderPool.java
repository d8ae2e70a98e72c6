package dev.brine.xml.parser.lex;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Lends a {@link SpanDecoder} for one span, since views are shared between threads and so cannot own one. No thread
 * waits or owns anything, so virtual threads cost no more than others. Decoders are held weakly: the collector frees
 * their buffers whenever it likes.
 */
final class DecoderPool {
    private static final int SLOTS = 64;

    /** The locks lie a cache line apart, so that threads do not slow each other. */
    private static final int STRIDE = 16;

    /** A longer span gets a decoder of its own. */
    private static final int LONGEST = 1 << 20;

    private static final AtomicIntegerArray LOCKS = new AtomicIntegerArray(SLOTS * STRIDE);

    /** Each is read and written only under its lock. */
    private static final WeakReference<?>[] DECODERS = new WeakReference<?>[SLOTS];

    private DecoderPool() {}

    static String decode(byte[] bytes, int from, int to, int rules) {
        int slot = to - from > LONGEST ? -1 : lock();
        if (slot < 0) {
            return new SpanDecoder().decode(bytes, from, to, rules);
        }
        try {
            return decoderAt(slot).decode(bytes, from, to, rules);
        } finally {
            LOCKS.setRelease(slot * STRIDE, 0);
        }
    }

    /** Locks the thread's usual slot or else the one beside it, and returns which. Returns -1 if both are in use. */
    private static int lock() {
        int slot = (int) Thread.currentThread().getId() & (SLOTS - 1);
        return tryLock(slot) ? slot : tryLock(slot ^ 1) ? slot ^ 1 : -1;
    }

    private static boolean tryLock(int slot) {
        return LOCKS.compareAndSet(slot * STRIDE, 0, 1);
    }

    private static SpanDecoder decoderAt(int slot) {
        WeakReference<?> held = DECODERS[slot];
        if (held != null && held.get() instanceof SpanDecoder decoder) {
            return decoder;
        }
        SpanDecoder fresh = new SpanDecoder();
        DECODERS[slot] = new WeakReference<>(fresh);
        return fresh;
    }
}

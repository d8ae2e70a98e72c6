package dev.brine.xml.output;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Reads and writes eight bytes at once, the first in the lowest bits. A piece that is shorter is still stored as a
 * whole word: what lands past its end is overwritten by the next piece.
 */
final class ByteWords {
    /** Multiplying a byte by this repeats it through a word. */
    static final long EACH_BYTE = 0x0101010101010101L;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private ByteWords() {}

    static long get(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    static void set(byte[] bytes, int at, long word) {
        LONGS.set(bytes, at, word);
    }
}

package dev.brine.xml.spark.rows;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Hands out the same short strings again. Making one of Spark's is slow, as its constructor writes volatile fields. */
final class RecentStrings {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int SLOT_BITS = 10;
    private static final int KEY_BYTES = 2 * Long.BYTES;

    /** Each string's bytes, padded with NUL, which no text holds. */
    private final long[] keys = new long[2 << SLOT_BITS];

    private final @Nullable UTF8String[] strings = new UTF8String[1 << SLOT_BITS];

    UTF8String copyOf(byte[] bytes, int from, int to) {
        int length = to - from;
        if (length > KEY_BYTES || from + KEY_BYTES > bytes.length) {
            return UTF8String.fromBytes(Arrays.copyOfRange(bytes, from, to));
        }
        long first = word(bytes, from, length);
        long second = word(bytes, from + Long.BYTES, length - Long.BYTES);
        int slot = (int) (((first + 31 * second) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
        UTF8String string = strings[slot];
        if (string == null || keys[2 * slot] != first || keys[2 * slot + 1] != second) {
            string = UTF8String.fromBytes(Arrays.copyOfRange(bytes, from, to));
            strings[slot] = string;
            keys[2 * slot] = first;
            keys[2 * slot + 1] = second;
        }
        return string;
    }

    private static long word(byte[] bytes, int at, int length) {
        return length <= 0 ? 0 : (long) WORDS.get(bytes, at) & (-1L >>> (Byte.SIZE * Math.max(0, Long.BYTES - length)));
    }
}

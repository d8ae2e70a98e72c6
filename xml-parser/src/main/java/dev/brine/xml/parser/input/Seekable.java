package dev.brine.xml.parser.input;

import java.io.IOException;

/** Bytes that can be read at any offset. */
@FunctionalInterface
public interface Seekable {
    /** Reads up to {@code count} bytes, and returns how many, or -1 at the end. */
    int read(long offset, byte[] into, int from, int count) throws IOException;

    /** Fills an array as far as the input goes, and returns how far that is. */
    default int fill(long offset, byte[] into) throws IOException {
        int length = 0;
        int count;
        while (length < into.length && (count = read(offset + length, into, length, into.length - length)) >= 0) {
            length += count;
        }
        return length;
    }

    /** Returns the first {@code length} bytes of an array, as the part of an input that lies at {@code start}. */
    static Seekable of(byte[] bytes, int length, long start) {
        return (offset, into, from, count) -> {
            long left = start + length - offset;
            if (left <= 0) {
                return -1;
            }
            int copied = (int) Math.min(count, left);
            System.arraycopy(bytes, (int) (offset - start), into, from, copied);
            return copied;
        };
    }
}

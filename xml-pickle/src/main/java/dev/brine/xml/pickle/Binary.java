package dev.brine.xml.pickle;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Bytes that cannot change. Unlike arrays, two with the same bytes are equal, so they suit a record. */
public final class Binary {
    private static final int MOST_BYTES_SHOWN = 32;

    final byte[] bytes;

    /** Takes an array that nothing else holds. */
    Binary(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Returns a copy of the bytes. */
    public static Binary of(byte[] bytes) {
        return new Binary(bytes.clone());
    }

    /** Returns the bytes in a new array. */
    public byte[] toByteArray() {
        return bytes.clone();
    }

    /** Returns the number of bytes. */
    public int size() {
        return bytes.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Binary that && Arrays.equals(bytes, that.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    /** Shows the first bytes in hexadecimal. */
    @Override
    public String toString() {
        int shown = Math.min(bytes.length, MOST_BYTES_SHOWN);
        String rest = shown < bytes.length ? "... of " + bytes.length + " bytes" : "";
        return "Binary[" + HexFormat.of().formatHex(bytes, 0, shown) + rest + "]";
    }
}

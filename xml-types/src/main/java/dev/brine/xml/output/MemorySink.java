package dev.brine.xml.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps output in chunks and joins them once, which copies less than an array that doubles. Long output goes to a spare
 * array as far as there is one, which saves making the chunks and clearing the result.
 */
public final class MemorySink implements Sink {
    private static final int LONG = 16 * 1024;

    private final List<byte[]> chunks = new ArrayList<>();
    private byte[] spare = {};
    private int inSpare;
    private long size;

    @Override
    public void write(byte[] utf8, int from, int to) {
        int length = to - from;
        if (size == 0 && length >= LONG) {
            spare = SpareArrays.borrow();
        }
        size += length;
        if (size > OutputBuffer.LARGEST_ARRAY) {
            throw new OutOfMemoryError("the XML is too large for an array; write it to a stream");
        } else if (size <= spare.length) {
            System.arraycopy(utf8, from, spare, inSpare, length);
            inSpare += length;
        } else {
            chunks.add(Arrays.copyOfRange(utf8, from, to));
        }
    }

    /** Returns all output. The sink is of no use afterwards. */
    public byte[] toBytes() {
        if (spare.length == 0 && chunks.size() == 1) {
            return chunks.get(0);
        }
        byte[] all = Arrays.copyOf(spare, (int) size);
        int at = inSpare;
        for (byte[] chunk : chunks) {
            System.arraycopy(chunk, 0, all, at, chunk.length);
            at += chunk.length;
        }
        if (size >= LONG) {
            SpareArrays.giveBack(spare, all.length);
        }
        return all;
    }
}

package dev.brine.xml.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Keeps output in chunks and joins them once, which copies less than an array that doubles. */
public final class MemorySink implements Sink {
    private final List<byte[]> chunks = new ArrayList<>();
    private long size;

    @Override
    public void write(byte[] utf8, int from, int to) {
        size += to - from;
        if (size > OutputBuffer.LARGEST_ARRAY) {
            throw new OutOfMemoryError("the XML is too large for an array; write it to a stream");
        }
        chunks.add(Arrays.copyOfRange(utf8, from, to));
    }

    public byte[] toBytes() {
        if (chunks.size() == 1) {
            return chunks.get(0);
        }
        byte[] all = new byte[(int) size];
        int at = 0;
        for (byte[] chunk : chunks) {
            System.arraycopy(chunk, 0, all, at, chunk.length);
            at += chunk.length;
        }
        return all;
    }
}

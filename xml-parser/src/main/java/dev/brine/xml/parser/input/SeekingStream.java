package dev.brine.xml.parser.input;

import java.io.IOException;
import java.io.InputStream;

/** Reads a seekable input from wherever it was last moved to. */
final class SeekingStream extends InputStream {
    /** Reads start small after a move, since the next move often comes after a tag or two. */
    private static final int FIRST_READ = 2048;

    final Seekable input;
    private long offset;
    private int most = FIRST_READ;

    SeekingStream(Seekable input) {
        this.input = input;
    }

    void moveTo(long offset) {
        this.offset = offset;
        most = FIRST_READ;
    }

    @Override
    public int read(byte[] into, int from, int count) throws IOException {
        int read = input.read(offset, into, from, Math.min(count, most));
        offset += Math.max(read, 0);
        most = Math.min(2 * most, 4 * Window.CHUNK);
        return read;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return input.fill(offset++, one) == 0 ? -1 : one[0] & 0xFF;
    }
}

package dev.brine.xml.output;

import java.io.IOException;

/** Joins small writes into larger ones. */
class BatchingSink implements Sink {
    private final Sink next;
    private final byte[] bytes = new byte[8 * 1024];
    private int size;

    BatchingSink(Sink next) {
        this.next = next;
    }

    @Override
    public void write(byte[] utf8, int from, int to) throws IOException {
        int length = to - from;
        if (length > bytes.length - size) {
            drain();
        }
        if (length > bytes.length) {
            next.write(utf8, from, to);
        } else {
            System.arraycopy(utf8, from, bytes, size, length);
            size += length;
        }
    }

    @Override
    public void flush() throws IOException {
        drain();
        next.flush();
    }

    @Override
    public void finish() throws IOException {
        drain();
        next.finish();
    }

    private void drain() throws IOException {
        if (size > 0) {
            next.write(bytes, 0, size);
            size = 0;
        }
    }
}

package dev.brine.benchmarks.scale;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;

/** A stream of one piece of text over and over, which takes no memory however long it is. */
final class Repetition extends InputStream {
    private static final int BLOCK_BYTES = 1 << 16;

    private final byte[] block;
    private final long length;
    private long position;

    private Repetition(String piece, long times) {
        int pieceBytes = piece.getBytes(UTF_8).length;
        block = piece.repeat(BLOCK_BYTES / pieceBytes + 1).getBytes(UTF_8);
        length = pieceBytes * times;
    }

    /** The head, then the piece so many times, then the tail. */
    static InputStream between(String head, String piece, long times, String tail) {
        InputStream rest =
                new SequenceInputStream(new Repetition(piece, times), new ByteArrayInputStream(tail.getBytes(UTF_8)));
        return new SequenceInputStream(new ByteArrayInputStream(head.getBytes(UTF_8)), rest);
    }

    @Override
    public int read() {
        return position == length ? -1 : block[(int) (position++ % block.length)] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int wanted) {
        if (position == length) {
            return -1;
        }
        int start = (int) (position % block.length);
        int count = (int) Math.min(Math.min(wanted, block.length - start), length - position);
        System.arraycopy(block, start, target, offset, count);
        position += count;
        return count;
    }
}

package dev.brine.xml.parser.input;

import dev.brine.xml.Location;
import org.jspecify.annotations.Nullable;

/** Locates any position of a parsed document in constant time, from checkpoints that are counted on first use. */
public final class LineIndex {
    private static final int BLOCK = 256;

    private final byte[] bytes;
    private final int length;
    private final LineCounter origin;

    /** A line and a column for each block. Threads that race compute the same values. */
    private volatile long @Nullable [] checkpoints;

    /** {@code origin} is where the first byte lies in the input. */
    public LineIndex(byte[] bytes, int length, LineCounter origin) {
        this.bytes = bytes;
        this.length = length;
        this.origin = origin;
    }

    /** Returns an index that is right from the place of the shift on. */
    public LineIndex shifted(Shift shift) {
        LineCounter real = origin.copy();
        real.line = shift.line(origin.line);
        real.column = shift.column(origin.line, origin.column);
        return new LineIndex(bytes, length, real);
    }

    public Location locate(int start, int end) {
        LineCounter counter = origin.copy();
        int block = start / BLOCK;
        if (block > 0) {
            long[] known = checkpoints();
            counter.line = known[2 * block];
            counter.column = known[2 * block + 1];
            counter.offset += (long) block * BLOCK;
            counter.afterCarriageReturn = bytes[block * BLOCK - 1] == '\r';
        }
        counter.advance(bytes, block * BLOCK, start);
        return counter.location(end - start);
    }

    private long[] checkpoints() {
        long[] known = checkpoints;
        if (known == null) {
            known = new long[2 * (length / BLOCK + 1)];
            LineCounter counter = origin.copy();
            for (int block = 1; block <= length / BLOCK; block++) {
                counter.advance(bytes, (block - 1) * BLOCK, block * BLOCK);
                known[2 * block] = counter.line;
                known[2 * block + 1] = counter.column;
            }
            checkpoints = known;
        }
        return known;
    }
}

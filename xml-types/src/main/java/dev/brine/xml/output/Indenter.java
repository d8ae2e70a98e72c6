package dev.brine.xml.output;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.Arrays;

/**
 * Pretty-prints a stream of compact XML.
 *
 * <p>Whether an element may be indented is known only at its end, since text may yet come. So the writer notes each
 * <em>gap</em>, a run of white space (often empty) beside a tag, while this sink holds the newest bytes back. Text
 * cancels the gaps of its element and of all inside it. A gap that is still there when its bytes leave becomes a line
 * break and indentation.
 *
 * <p>Positions count bytes from the start of the compact output. The root has depth 1.
 */
public final class Indenter implements Sink {
    /** How many bytes a stream holds back, at least. */
    public static final int STREAM_LOOKAHEAD = 1 << 20;

    /** The lookahead for output that ends up in memory anyway. */
    public static final int UNLIMITED_LOOKAHEAD = Integer.MAX_VALUE;

    private static final byte[] LINE_FEED = {'\n'};
    private static final int NOWHERE = Integer.MAX_VALUE;

    // A gap is three longs: where it starts and ends, and how many levels to indent.
    private static final int GAP_START = 0;
    private static final int GAP_END = 1;
    private static final int GAP_LEVEL = 2;
    private static final int GAP = 3;

    private final Sink next;
    private final byte[] indent;
    private final int lookahead;

    // The bytes held back, the position of the first, and the position up to which output has been sent or dropped.
    private byte[] held = new byte[0];
    private int heldSize;
    private long heldStart;
    private long passed;

    // The gaps that are still to be indented, and how many longs have been removed from the front of this array.
    private long[] gaps = new long[32 * GAP];
    private int gapsSize;
    private long gapsPassed;

    // By depth: the index of the open element's first gap plus gapsPassed, and whether it has a child element.
    private long[] firstGap = new long[16];
    private boolean[] hasChild = new boolean[16];

    /** The depth of the outermost open element that must not be indented. */
    private int keptFromDepth = NOWHERE;

    /** Where the white space began that the output ends with, or -1. */
    private long blankStart = -1;

    public Indenter(Sink next, String indent, int lookahead) {
        this.next = new BatchingSink(next);
        this.indent = indent.getBytes(US_ASCII);
        this.lookahead = lookahead;
    }

    /** Notes that an element of this depth starts here. */
    public void startElement(int depth, long position) {
        if (depth == firstGap.length) {
            firstGap = Arrays.copyOf(firstGap, 2 * depth);
            hasChild = Arrays.copyOf(hasChild, 2 * depth);
        }
        if (depth > 1) {
            startMarkup(depth - 1, position);
            hasChild[depth - 1] = true;
        }
        firstGap[depth] = gapsPassed + gapsSize;
        hasChild[depth] = false;
    }

    /** Notes that a child of the element at this depth starts here. */
    public void startMarkup(int depth, long position) {
        if (depth < keptFromDepth) {
            addGap(position, depth);
        }
        blankStart = -1;
    }

    /** Notes that text of only white space starts here. */
    public void startBlank(long position) {
        if (blankStart < 0) {
            blankStart = position;
        }
    }

    /** Leaves the element at this depth as it is. Returns false if some of its indentation was already sent. */
    public boolean keepSpace(int depth) {
        if (depth < keptFromDepth) {
            if (firstGap[depth] < gapsPassed) {
                return false;
            }
            gapsSize = (int) (firstGap[depth] - gapsPassed);
            keptFromDepth = depth;
        }
        return true;
    }

    /** Notes that an end tag starts here. Returns false as {@link #keepSpace} does. */
    public boolean endElement(int depth, long position) {
        if (!hasChild[depth] && !keepSpace(depth)) {
            return false;
        }
        if (depth < keptFromDepth) {
            addGap(position, depth - 1);
        } else if (depth == keptFromDepth) {
            keptFromDepth = NOWHERE;
        }
        blankStart = -1;
        return true;
    }

    private void addGap(long end, int level) {
        if (gapsSize == gaps.length) {
            gaps = Arrays.copyOf(gaps, 2 * gapsSize);
        }
        gaps[gapsSize + GAP_START] = blankStart < 0 ? end : blankStart;
        gaps[gapsSize + GAP_END] = end;
        gaps[gapsSize + GAP_LEVEL] = level;
        gapsSize += GAP;
    }

    @Override
    public void write(byte[] utf8, int from, int to) throws IOException {
        int size = Math.addExact(heldSize, to - from);
        if (size > held.length) {
            held = Arrays.copyOf(
                    held, Math.max(size, (int) Math.min(held.length * 3L / 2, OutputBuffer.LARGEST_ARRAY)));
        }
        System.arraycopy(utf8, from, held, heldSize, to - from);
        heldSize = size;
        if (heldSize > lookahead * 3L / 2) {
            int cut = heldSize - lookahead;
            while ((held[cut] & 0xC0) == 0x80) {
                cut--;
            }
            release(cut);
        }
    }

    @Override
    public void flush() throws IOException {
        release(heldSize);
        next.flush();
    }

    @Override
    public void finish() throws IOException {
        release(heldSize);
        next.finish();
    }

    private void release(int length) throws IOException {
        long limit = heldStart + length;
        int gap = 0;
        for (; gap < gapsSize && gaps[gap + GAP_START] <= limit; gap += GAP) {
            passUpTo(gaps[gap + GAP_START]);
            next.write(LINE_FEED, 0, 1);
            for (long level = gaps[gap + GAP_LEVEL]; level > 0 && indent.length > 0; level--) {
                next.write(indent, 0, indent.length);
            }
            passed = Math.max(passed, gaps[gap + GAP_END]);
        }
        passUpTo(limit);
        gapsPassed += gap;
        gapsSize -= gap;
        System.arraycopy(gaps, gap, gaps, 0, gapsSize);
        heldStart = limit;
        heldSize -= length;
        System.arraycopy(held, length, held, 0, heldSize);
    }

    private void passUpTo(long position) throws IOException {
        if (position > passed) {
            next.write(held, (int) (passed - heldStart), (int) (position - heldStart));
            passed = position;
        }
    }
}

package dev.brine.xml.parser.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.Location;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.lex.ArraySizes;
import dev.brine.xml.parser.lex.Cursor;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The part of the input that is in memory, as UTF-8. It grows at its end and drops what has been scanned. */
public final class Window {
    /** What one refill adds, before transcoding, unless a long token is held. */
    public static final int CHUNK = 64 * 1024;

    private static final int LONGEST_READ = 4 * CHUNK;
    private static final int FIRST_CAPACITY = 2048;
    private static final int IDLE_CAPACITY = 16 * CHUNK;

    /** Whether the input is an external entity, for which messages must not advise {@code withEncoding}. */
    final boolean isEntity;

    /** Whether the lenient parser reads the input. */
    final boolean isLenient;

    private final int ceiling;
    private byte[] bytes;
    private int length;
    private long expected;
    private boolean complete;
    private Encoding encoding = Encoding.DECODED;
    private @Nullable String decodingError;
    private byte @Nullable [] untranscodedStart;

    /** Whether bytes were copied before decoding began, which happens only after a UTF-8 mark. */
    private boolean startsUndecoded;

    /** Where {@code bytes[0]} lies in the input. */
    private final LineCounter origin = new LineCounter();

    /** The last position located, since the next one usually lies just beyond. */
    private @Nullable LineCounter located;

    /** The last end located. SAX asks for the end of a DOCTYPE again at each comment in it. */
    private @Nullable Location locatedEnd;

    /**
     * Makes an empty window. Its user gives up soon after {@code expectedMost} bytes, so it need not grow far beyond.
     */
    Window(int expectedMost, boolean isEntity, boolean isLenient) {
        this.isLenient = isLenient;
        this.isEntity = isEntity;
        this.ceiling = (int) Math.min(expectedMost + 8L * CHUNK, ArraySizes.MOST);
        this.bytes = new byte[FIRST_CAPACITY];
    }

    /** Makes a window over a whole input, which is neither copied nor changed. */
    Window(byte[] utf8, Encoding encoding, boolean isLenient) {
        this(utf8, utf8.length, 0, encoding, isLenient);
    }

    /** Makes a window over the part of an input that lies at {@code offset}, and counts lines from there. */
    Window(byte[] utf8, int length, long offset, Encoding encoding, boolean isLenient) {
        this.isLenient = isLenient;
        this.isEntity = false;
        this.ceiling = utf8.length;
        this.bytes = utf8;
        this.length = length;
        this.origin.offset = offset;
        this.complete = true;
        this.encoding = encoding;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return length;
    }

    public boolean isComplete() {
        return complete;
    }

    /** Returns how many bytes have been dropped. */
    public long offset() {
        return origin.offset;
    }

    /** Returns the encoding of the input's bytes, or null if it came as characters or has not shown it yet. */
    public @Nullable Charset charset() {
        return encoding.evidence() == Encoding.Evidence.CHARACTERS ? null : encoding.charset();
    }

    /** Returns the first bytes of an input that is not UTF-8, with the byte order mark that transcoding drops. */
    public byte[] untranscodedStart() {
        return untranscodedStart == null ? new byte[0] : untranscodedStart.clone();
    }

    /** Returns a decoder that reads the input's bytes, after any UTF-8 marks, as they were read for this window. */
    public CharsetDecoder newDecoder() {
        return SupersetDecoder.of(encoding.charset(), isLenient);
    }

    /** Returns the position after a UTF-8 byte order mark, or 0. Transcoding has already dropped any other mark. */
    public int skipByteOrderMark(Cursor in) {
        boolean keepsMark = encoding.charset().equals(UTF_8) || startsUndecoded;
        return keepsMark && in.lookingAt(0, Cursor.MARK) ? Encoding.MARK_LENGTH : 0;
    }

    /** Says why the input cannot be in the encoding that its declaration names, or returns null. */
    public @Nullable String conflictWith(String declaredEncoding, boolean afterMark) {
        String conflict = encoding.conflict(declaredEncoding);
        if (conflict == null) {
            return null;
        }
        String cure = "; correct the declaration" + (isEntity ? "" : ", or override it with withEncoding");
        return unlessOverruled(conflict + cure, declaredEncoding, afterMark);
    }

    /** Does the same for a later document of a run, whose declaration may name no encoding. */
    public @Nullable String changeTo(@Nullable String declaredEncoding, boolean afterMark) {
        if (encoding.alsoReads(declaredEncoding)) {
            return null;
        }
        String name = declaredEncoding == null ? "UTF-8" : declaredEncoding;
        String change = "this document declares the encoding " + XmlException.quote(name) + ", but the run began in "
                + encoding.charset().name() + " and cannot change; read the document by itself";
        return unlessOverruled(change, name, afterMark);
    }

    /** Returns why decoding stopped, or null. The window then ends in a byte that is not UTF-8, to stop the scan. */
    public @Nullable String decodingError() {
        return decodingError;
    }

    public Location locate(int start, int end) {
        return advanceTo(start).location(end - start);
    }

    /** Locates the end of a span. The counter stays at its start, which may well be asked for next. */
    public Location locateEnd(int start, int end) {
        if (locatedEnd == null || locatedEnd.offset() != origin.offset + end) {
            LineCounter counter = counterAt(start);
            counter.advance(bytes, start, end);
            locatedEnd = counter.location(0);
        }
        return locatedEnd;
    }

    public LineCounter counterAtStart() {
        return origin.copy();
    }

    public LineCounter counterAt(int p) {
        return advanceTo(p).copy();
    }

    /** Drops the first {@code count} bytes, so that all positions move down by as much. */
    public void drop(int count) {
        LineCounter next = advanceTo(count);
        origin.line = next.line;
        origin.column = next.column;
        origin.offset = next.offset;
        origin.afterCarriageReturn = next.afterCarriageReturn;
        length -= count;
        byte[] kept = bytes.length > IDLE_CAPACITY && length < CHUNK ? new byte[2 * CHUNK] : bytes;
        System.arraycopy(bytes, count, kept, 0, length);
        bytes = kept;
    }

    /** Empties the window, to be filled from another place, which is not between a CR and its LF. */
    void restartAt(Location place) {
        origin.line = place.line();
        origin.column = place.column();
        origin.offset = place.offset();
        origin.afterCarriageReturn = false;
        located = null;
        length = 0;
        // Records may share the bytes of a complete window.
        bytes = complete || bytes.length > IDLE_CAPACITY ? new byte[FIRST_CAPACITY] : bytes;
        complete = false;
    }

    /** Gives back spare room, for a window that a document is going to keep. */
    void trim() {
        if (bytes.length - length > Math.max(FIRST_CAPACITY, length / 8)) {
            bytes = Arrays.copyOf(bytes, length);
        }
    }

    void setEncoding(Encoding encoding) {
        this.encoding = encoding;
    }

    void keepUntranscodedStart(byte[] start) {
        untranscodedStart = start;
    }

    /** Notes that decoding begins here, after whatever has been copied. */
    void startDecoding() {
        startsUndecoded = origin.offset + length > 0;
    }

    void finish() {
        complete = true;
    }

    void fail(String reason) {
        reserve(1);
        bytes[length++] = (byte) 0xFF;
        decodingError = reason;
        complete = true;
    }

    void append(byte[] utf8, int from, int count) {
        reserve(count);
        System.arraycopy(utf8, from, bytes, length, count);
        length += count;
    }

    /**
     * Makes room for UTF-8 to be read straight into the window, and returns how much. Chunks grow with the input. A
     * token that a chunk cuts off is scanned again, so they also grow with what is held, which keeps that rare.
     */
    int reserveChunk() {
        int chunk = (int) Math.max(CHUNK, Math.min(LONGEST_READ, 8L * length));
        reserve((int) Math.max(1, Math.min(chunk, origin.offset + length)));
        return Math.min(chunk, bytes.length - length);
    }

    /** Takes the result of a read into that room, which is negative at the end of the input. */
    void added(int count) {
        if (count < 0) {
            complete = true;
        } else {
            length += count;
        }
    }

    /** Says how many bytes the window is likely to hold in the end, so that it can grow to that in one step. */
    void expect(long length) {
        expected = length;
    }

    void reserve(int more) {
        if (bytes.length - length < more) {
            // Near the ceiling, going straight there saves one last copy, which would need the most memory.
            long next = expected == 0 ? 2L * bytes.length : Math.max(expected + more, bytes.length * 9L / 8);
            long wanted = next > ceiling * (expected == 0 ? 0.75 : 1) ? ceiling : next;
            bytes = Arrays.copyOf(bytes, ArraySizes.grown(length + (long) more, wanted));
        }
    }

    private @Nullable String unlessOverruled(String problem, String declaredEncoding, boolean afterMark) {
        if (!encoding.overrules(declaredEncoding, afterMark)) {
            return problem;
        }
        return isLenient ? null : problem + ". XmlParser.lenient() goes by the bytes";
    }

    private LineCounter advanceTo(int p) {
        LineCounter counter = located;
        if (counter == null || counter.offset > origin.offset + p) {
            counter = origin.copy();
            located = counter;
        }
        counter.advance(bytes, (int) (counter.offset - origin.offset), p);
        return counter;
    }
}

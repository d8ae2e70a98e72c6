package dev.brine.xml.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.grammar.WriterFaults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * The UTF-8 bytes on their way to a sink. It starts small, so that a short message costs little.
 *
 * <p>A start tag is put whole, closing bracket included, and is <em>held</em>: it stays in the buffer, where attributes
 * can be added to it or it can be taken back. The {@code try…} methods put a common piece in one step, or put nothing
 * and return false. They are only for charsets that hold all of Unicode.
 */
public final class OutputBuffer {
    static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    private static final int FIRST_CAPACITY = 2048;
    private static final int FULL_CAPACITY = 32 * 1024;
    private static final int NOTHING_HELD = Integer.MAX_VALUE;

    /** The longest string that a {@code try…} method takes. Longer ones are quicker in the escaper's loop. */
    private static final int SHORT = 48;

    /** Room for a short string or a number, the punctuation of two tags, and what copying a name writes past its end. */
    private static final int SLACK = SHORT * Utf8Encoder.WIDEST_CHAR + 8 + Spelling.WORDS;

    private enum AfterDrain {
        NOTHING,
        FLUSH,
        FINISH
    }

    byte[] bytes = new byte[FIRST_CAPACITY];
    int size;

    private final Sink sink;
    private final WriterFaults faults;
    private long drained;
    private int heldFrom = NOTHING_HELD;

    public OutputBuffer(Sink sink, WriterFaults faults) {
        this.sink = sink;
        this.faults = faults;
    }

    /** Returns how many bytes have been put in all. */
    public long position() {
        return drained + size;
    }

    public void put(char ascii) {
        reserve(1);
        bytes[size++] = (byte) ascii;
    }

    public void put(char first, char second) {
        reserve(2);
        bytes[size] = (byte) first;
        bytes[size + 1] = (byte) second;
        size += 2;
    }

    /** Puts text that is already checked and needs no escaping. */
    public void put(String markup) {
        put(markup.getBytes(UTF_8));
    }

    public void put(byte[] utf8) {
        reserve(utf8.length);
        System.arraycopy(utf8, 0, bytes, size, utf8.length);
        size += utf8.length;
    }

    public void put(Spelling name) {
        reserve(name.length + Spelling.WORDS);
        size = name.copyTo(bytes, size);
    }

    public void putNumber(long value) {
        reserve(SLACK);
        size = DecimalDigits.put(value, bytes, size);
    }

    /** Puts a short string that needs no escaping in this context. */
    boolean tryPlain(String text, int context) {
        if (text.length() > SHORT) {
            return false;
        }
        reserve(SLACK);
        int at = Utf8Encoder.copyIfPlain(text, context, bytes, size);
        if (at == Utf8Encoder.NOT_PLAIN) {
            return false;
        }
        size = at;
        return true;
    }

    void putCodePoint(int c) {
        reserve(Long.BYTES);
        size = Utf8Encoder.encode(c, bytes, size);
    }

    /** Puts {@code <name>} and holds it. */
    public void putStartTag(Spelling name) {
        release();
        reserve(name.length + SLACK);
        heldFrom = size;
        size = name.startTag(bytes, size);
    }

    /** Stops holding the tag, so that it can be sent to the sink. */
    public void release() {
        heldFrom = NOTHING_HELD;
    }

    /** Removes the held tag, and returns what stood between its name and its closing bracket. */
    public byte[] takeBack(Spelling name) {
        byte[] attributes = Arrays.copyOfRange(bytes, heldFrom + 1 + name.length, size - 1);
        size = heldFrom;
        release();
        return attributes;
    }

    /** Removes the closing bracket that was put last. */
    public void reopenTag() {
        size--;
    }

    public void putEndTag(Spelling name) {
        reserve(name.length + SLACK);
        size = name.endTag(bytes, size);
    }

    /** Adds an attribute to the held tag. */
    public boolean tryAttribute(Spelling name, String value) {
        if (value.length() > SHORT) {
            return false;
        }
        reserve(name.length + SLACK);
        int at = Utf8Encoder.copyIfPlain(value, Utf8Encoder.IN_VALUE, bytes, startAttribute(name));
        if (at == Utf8Encoder.NOT_PLAIN) {
            bytes[size - 1] = '>';
            return false;
        }
        endAttribute(at);
        return true;
    }

    /** Adds an attribute that holds a number to the held tag. */
    public void putAttribute(Spelling name, long number) {
        reserve(name.length + SLACK);
        endAttribute(DecimalDigits.put(number, bytes, startAttribute(name)));
    }

    /** The space before the attribute takes the place of the tag's closing bracket. */
    private int startAttribute(Spelling name) {
        return name.startAttribute(bytes, size - 1);
    }

    private void endAttribute(int at) {
        ByteWords.set(bytes, at, '"' | '>' << 8);
        size = at + 2;
    }

    /** Puts text that is not empty, and releases the held tag. */
    public boolean tryText(String text) {
        return !text.isEmpty() && tryPlain(text, Utf8Encoder.IN_TEXT) && commit(size);
    }

    /** Puts a whole element whose text is not empty, and releases the held tag. */
    public boolean tryLeaf(Spelling name, String text) {
        if (text.length() > SHORT || text.isEmpty()) {
            return false;
        }
        reserve(2 * name.length + SLACK);
        byte[] to = bytes;
        int at = Utf8Encoder.copyIfPlain(text, Utf8Encoder.IN_TEXT, to, name.startTag(to, size));
        return at != Utf8Encoder.NOT_PLAIN && commit(name.endTag(to, at));
    }

    /** Puts a whole element that holds a number, and releases the held tag. */
    public void putLeaf(Spelling name, long number) {
        reserve(2 * name.length + SLACK);
        byte[] to = bytes;
        commit(name.endTag(to, DecimalDigits.put(number, to, name.startTag(to, size))));
    }

    private boolean commit(int end) {
        size = end;
        release();
        return true;
    }

    public void flush() {
        drain(AfterDrain.FLUSH);
    }

    public void finish() {
        drain(AfterDrain.FINISH);
    }

    void reserve(int length) {
        if (bytes.length - size < length) {
            makeRoom(length);
        }
    }

    private void makeRoom(int length) {
        if (bytes.length >= FULL_CAPACITY) {
            drain(AfterDrain.NOTHING);
        }
        if (bytes.length - size < length) {
            long wanted = bytes.length < FULL_CAPACITY ? Math.min(4 * bytes.length, FULL_CAPACITY) : 2L * bytes.length;
            bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, length), (int) Math.min(wanted, LARGEST_ARRAY)));
        }
    }

    private void drain(AfterDrain then) {
        boolean delivered = false;
        try {
            int length = Math.min(size, heldFrom);
            if (length > 0) {
                sink.write(bytes, 0, length);
                drained += length;
                size -= length;
                heldFrom = heldFrom == NOTHING_HELD ? NOTHING_HELD : 0;
                System.arraycopy(bytes, length, bytes, 0, size);
            }
            if (then == AfterDrain.FLUSH) {
                sink.flush();
            } else if (then == AfterDrain.FINISH) {
                sink.finish();
            }
            delivered = true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!delivered) {
                faults.abandon();
            }
        }
    }
}

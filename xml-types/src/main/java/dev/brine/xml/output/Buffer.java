package dev.brine.xml.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.grammar.Faults;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The UTF-8 bytes on their way to a sink. It starts small, so that a short message costs little. */
public final class Buffer {
    static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
    static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final int FIRST_CAPACITY = 1536;
    private static final int FULL_CAPACITY = 16 * 1024;

    /** Room for the words of a name and the punctuation around it. */
    private static final int NAME_SLACK = Spelling.WORDS + 4;

    private enum Then {
        GO_ON,
        FLUSH,
        FINISH
    }

    byte[] bytes = new byte[FIRST_CAPACITY];
    int size;

    private final Sink sink;
    private final Faults faults;
    private long drained;

    public Buffer(Sink sink, Faults faults) {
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
        reserve(name.length + NAME_SLACK);
        size = copy(name, bytes, size);
    }

    /** Puts {@code <name}. */
    public void putStart(Spelling name) {
        reserve(name.length + NAME_SLACK);
        byte[] to = bytes;
        to[size] = '<';
        size = copy(name, to, size + 1);
    }

    /** Puts <code>&lt;/name&gt;</code>. */
    public void putEndTag(Spelling name) {
        reserve(name.length + NAME_SLACK);
        byte[] to = bytes;
        int at = size;
        to[at] = '<';
        to[at + 1] = '/';
        at = copy(name, to, at + 2);
        to[at] = '>';
        size = at + 1;
    }

    /** Puts a space and {@code name="}. */
    public void putAttributeStart(Spelling name) {
        reserve(name.length + NAME_SLACK);
        byte[] to = bytes;
        to[size] = ' ';
        int at = copy(name, to, size + 1);
        to[at] = '=';
        to[at + 1] = '"';
        size = at + 2;
    }

    // Two stores beat a call to arraycopy. What they write past the name's end is overwritten later.
    private static int copy(Spelling name, byte[] to, int at) {
        LONGS.set(to, at, name.low);
        LONGS.set(to, at + Long.BYTES, name.high);
        if (name.length > Spelling.WORDS) {
            System.arraycopy(name.bytes, 0, to, at, name.length);
        }
        return at + name.length;
    }

    public void putNumber(long value) {
        if (value < 0 || value > Integer.MAX_VALUE) {
            put(Long.toString(value));
            return;
        }
        int digits = 1;
        for (long bound = 10; bound <= value; bound *= 10) {
            digits++;
        }
        reserve(digits);
        int rest = (int) value;
        for (int at = size + digits - 1; at >= size; at--) {
            bytes[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        size += digits;
    }

    void putCodePoint(int c) {
        reserve(4);
        size = encode(c, bytes, size);
    }

    static int encode(int c, byte[] to, int at) {
        if (c < 0x80) {
            to[at] = (byte) c;
            return at + 1;
        }
        if (c < 0x800) {
            to[at] = (byte) (0xC0 | c >> 6);
            to[at + 1] = continuation(c);
            return at + 2;
        }
        if (c < 0x10000) {
            to[at] = (byte) (0xE0 | c >> 12);
            to[at + 1] = continuation(c >> 6);
            to[at + 2] = continuation(c);
            return at + 3;
        }
        to[at] = (byte) (0xF0 | c >> 18);
        to[at + 1] = continuation(c >> 12);
        to[at + 2] = continuation(c >> 6);
        to[at + 3] = continuation(c);
        return at + 4;
    }

    private static byte continuation(int bits) {
        return (byte) (0x80 | (bits & 0x3F));
    }

    public void flush() {
        drain(Then.FLUSH);
    }

    public void finish() {
        drain(Then.FINISH);
    }

    void reserve(int length) {
        if (bytes.length - size < length) {
            makeRoom(length);
        }
    }

    private void makeRoom(int length) {
        if (bytes.length >= FULL_CAPACITY) {
            drain(Then.GO_ON);
        }
        if (bytes.length - size < length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + length, Math.min(4 * bytes.length, FULL_CAPACITY)));
        }
    }

    private void drain(Then then) {
        boolean delivered = false;
        try {
            if (size > 0) {
                sink.write(bytes, 0, size);
            }
            drained += size;
            size = 0;
            if (then == Then.FLUSH) {
                sink.flush();
            } else if (then == Then.FINISH) {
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

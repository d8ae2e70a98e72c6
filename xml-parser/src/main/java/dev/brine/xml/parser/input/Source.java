package dev.brine.xml.parser.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.parser.lex.ParserOptions;
import dev.brine.xml.parser.lex.Words;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An input that fills a window on demand. Each factory takes {@code most}, the number of bytes in the window beyond
 * which its user gives up.
 */
public abstract class Source implements AutoCloseable {
    /** Up to this length, the JDK encodes a string in less time than it takes to set up buffers. */
    private static final int SHORT_STRING = 4096;

    /** A longer string is not copied whole. */
    private static final int LONGEST_STRING = 1 << 29;

    private static final int FIRST_READ = 2048;

    private final Window window;
    private @Nullable Closeable file;
    private boolean inUsersCode;

    // How many bytes or characters the input has, or 0 if that is not known, and how many have been read.
    private int size;
    private long taken;

    private Source(Window window) {
        this.window = window;
    }

    public static Source of(byte[] bytes, ParserOptions options, int most) {
        Encoding encoding = Encoding.of(bytes, true, options.encoding, options.lenient);
        return encoding != null && encoding.charset().equals(UTF_8) && encoding.rival() == null
                ? new Whole(bytes, encoding, options.lenient)
                : of(new ByteArrayInputStream(bytes), options, most).sized(bytes.length);
    }

    public static Source of(String text, int most) {
        // getBytes would turn a lone surrogate into a question mark.
        if (text.length() <= SHORT_STRING && !hasSurrogates(text)) {
            return new Whole(text.getBytes(UTF_8), Encoding.DECODED, false);
        }
        // The JVM holds such a string as these very bytes, so the test and the copy are quick.
        byte[] latin1 = text.length() <= LONGEST_STRING && isLatin1(text) ? text.getBytes(ISO_8859_1) : null;
        return latin1 != null && Words.asciiEnd(latin1, 0, latin1.length) == latin1.length
                ? new Whole(latin1, Encoding.DECODED, false)
                : of(new StringReader(text), most).sized(text.length());
    }

    public static Source of(InputStream in, ParserOptions options, int most) {
        return new FromBytes(in, new Intake(options, most));
    }

    public static Source of(Path file, ParserOptions options, int most) throws IOException {
        InputStream in = Files.newInputStream(file);
        Source source = of(in, options, most);
        source.file = in;
        return source;
    }

    public static Source ofEntity(InputStream in, ParserOptions options, int most) {
        return new FromBytes(in, new Intake(options, most, true));
    }

    public static Source of(Reader in, int most) {
        return new FromChars(in, new Window(most, false, false));
    }

    public final Window window() {
        return window;
    }

    /** Blocks until the input has given something or has ended. */
    public final void fill() {
        try {
            readChunk();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Closes the file if this opened one. A stream or reader of the user's stays open. */
    @Override
    public final void close() {
        Closeable opened = file;
        file = null;
        try {
            if (opened != null) {
                opened.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads to the end, or until the window holds more than {@code most} bytes. */
    public final Window readAll(int most) throws IOException {
        while (!window.isComplete() && window.length() <= most) {
            if (size > 0 && taken > 0) {
                // The rest is likely to grow as the start has, give or take a little.
                window.expect(window.length() + (long) (1.04 * (size - taken) * window.length() / taken));
            }
            readChunk();
        }
        if (window.length() <= most) {
            window.trim();
        }
        return window;
    }

    /** Tells, after a read has thrown, whether that came from the user's stream or reader. */
    public final boolean isInUsersCode() {
        return inUsersCode;
    }

    abstract void readChunk() throws IOException;

    final int read(InputStream in, byte[] into, int from, int most) throws IOException {
        inUsersCode = true;
        int count = in.read(into, from, most);
        inUsersCode = false;
        taken += Math.max(count, 0);
        return count;
    }

    final int read(Reader in, CharBuffer into) throws IOException {
        inUsersCode = true;
        int count = in.read(into.array(), into.position(), into.remaining());
        inUsersCode = false;
        taken += Math.max(count, 0);
        return count;
    }

    private Source sized(int size) {
        this.size = size;
        return this;
    }

    private static boolean isLatin1(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasSurrogates(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static final class Whole extends Source {
        Whole(byte[] utf8, Encoding encoding, boolean isLenient) {
            super(new Window(utf8, encoding, isLenient));
        }

        @Override
        void readChunk() {
            throw new IllegalStateException("the window is complete");
        }
    }

    private static final class FromBytes extends Source {
        private final InputStream in;
        private final Intake intake;
        private byte[] chunk = new byte[FIRST_READ];

        FromBytes(InputStream in, Intake intake) {
            super(intake.window());
            this.in = in;
            this.intake = intake;
        }

        @Override
        void readChunk() throws IOException {
            if (intake.isDirect()) {
                Window window = window();
                int room = window.reserveChunk();
                window.added(read(in, window.bytes(), window.length(), room));
                return;
            }
            int count = read(in, chunk, 0, chunk.length);
            if (count < 0) {
                intake.finish();
                return;
            }
            intake.write(chunk, 0, count);
            if (count == chunk.length && count < Window.CHUNK && !intake.isDirect()) {
                chunk = new byte[2 * count];
            }
        }
    }

    private static final class FromChars extends Source {
        private final Reader in;
        private final Utf8Appender appender;
        private final CharBuffer chars = CharBuffer.allocate(2 * FIRST_READ);

        FromChars(Reader in, Window window) {
            super(window);
            this.appender = new Utf8Appender(window);
            this.in = in;
        }

        @Override
        void readChunk() throws IOException {
            int count = read(in, chars);
            chars.position(chars.position() + Math.max(count, 0)).flip();
            appender.chars(chars, count < 0);
            chars.compact();
            if (count < 0) {
                window().finish();
            }
        }
    }
}

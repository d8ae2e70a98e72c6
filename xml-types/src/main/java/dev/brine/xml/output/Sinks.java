package dev.brine.xml.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;

/** Sinks for streams and writers. */
public final class Sinks {
    private Sinks() {}

    public static Sink of(OutputStream out, Charset charset) {
        return charset.equals(UTF_8)
                ? new Bytes(out)
                : new Characters(new OutputStreamWriter(new KeptOpen(out), charset.newEncoder()), true);
    }

    public static Sink of(Writer out) {
        return new Characters(out, false);
    }

    /** Spells each line feed as {@code lineEnd}. A parser turns it back, wherever in the document it stands. */
    public static Sink withLineEnd(Sink next, String lineEnd) {
        return lineEnd.equals("\n") ? next : new LineEnds(next, lineEnd.getBytes(US_ASCII));
    }

    private record Bytes(OutputStream out) implements Sink {
        @Override
        public void write(byte[] utf8, int from, int to) throws IOException {
            out.write(utf8, from, to - from);
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }
    }

    private record Characters(Writer out, boolean owned) implements Sink {
        @Override
        public void write(byte[] utf8, int from, int to) throws IOException {
            out.write(new String(utf8, from, to - from, UTF_8));
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        @Override
        public void finish() throws IOException {
            out.flush();
            if (owned) {
                // Only closing makes a stateful encoder write its last bytes.
                out.close();
            }
        }
    }

    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            out.flush();
        }
    }

    private static final class LineEnds extends BatchingSink {
        private final byte[] lineEnd;

        LineEnds(Sink next, byte[] lineEnd) {
            super(next);
            this.lineEnd = lineEnd;
        }

        @Override
        public void write(byte[] utf8, int from, int to) throws IOException {
            int lineStart = from;
            for (int i = from; i < to; i++) {
                if (utf8[i] == '\n') {
                    super.write(utf8, lineStart, i);
                    super.write(lineEnd, 0, lineEnd.length);
                    lineStart = i + 1;
                }
            }
            super.write(utf8, lineStart, to);
        }
    }
}

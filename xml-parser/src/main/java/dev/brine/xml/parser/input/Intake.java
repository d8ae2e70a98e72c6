package dev.brine.xml.parser.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.parser.lex.ParserOptions;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Fills a window from chunks of bytes. It holds the first ones back until they have shown their encoding. */
public final class Intake {
    /** Enough bytes to tell that there is no declaration. */
    private static final int FIRST_LOOK = 16;

    private final Window window;
    private final @Nullable Charset override;
    private final boolean lenient;
    private final int most;

    /** The first bytes, or null once the encoding is known. */
    private @Nullable ByteArrayOutputStream held = new ByteArrayOutputStream();

    private @Nullable Transcoder transcoder;

    /** The byte that ends the declaration. Detection is retried only when it comes, which keeps the time linear. */
    private int closer = '>';

    /** Takes a document. {@code most} is the number of bytes beyond which the window's user gives up. */
    public Intake(ParserOptions options, int most) {
        this(options, most, false);
    }

    /** An external entity names its own encoding, whatever the user says of the document's. */
    Intake(ParserOptions options, int most, boolean isEntity) {
        this.window = new Window(most, isEntity);
        this.override = isEntity ? null : options.encoding;
        this.lenient = options.lenient;
        this.most = most;
    }

    public Window window() {
        return window;
    }

    /** Takes up to {@link Window#CHUNK} bytes. */
    public void write(byte[] bytes, int from, int count) {
        ByteArrayOutputStream start = held;
        if (start == null) {
            pass(bytes, from, count, false);
            return;
        }
        boolean mayDecide = start.size() < FIRST_LOOK || endsDeclaration(bytes, from, from + count);
        start.write(bytes, from, count);
        if (mayDecide || start.size() > most) {
            decide(start, start.size() > most);
        }
    }

    public void finish() {
        if (held != null) {
            decide(held, true);
        }
        pass(new byte[0], 0, 0, true);
        window.finish();
    }

    /** Tells whether further bytes can go into the window as they are. */
    boolean isDirect() {
        return held == null && transcoder == null;
    }

    private void decide(ByteArrayOutputStream start, boolean force) {
        byte[] bytes = start.toByteArray();
        Encoding encoding = Encoding.of(bytes, force, override, lenient);
        if (encoding == null) {
            closer = Encoding.closer(bytes);
        } else {
            held = null;
            window.setEncoding(encoding);
            transcoder = encoding.charset().equals(UTF_8) ? null : new Transcoder(encoding.charset(), window);
            pass(bytes, 0, bytes.length, false);
        }
    }

    private void pass(byte[] bytes, int from, int count, boolean last) {
        if (transcoder == null) {
            window.append(bytes, from, count);
        } else {
            transcoder.write(bytes, from, count, last);
        }
    }

    private boolean endsDeclaration(byte[] bytes, int from, int to) {
        for (int p = from; p < to; p++) {
            if (bytes[p] == closer) {
                return true;
            }
        }
        return false;
    }
}

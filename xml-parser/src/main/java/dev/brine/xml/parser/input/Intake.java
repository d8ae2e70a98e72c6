package dev.brine.xml.parser.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.parser.lex.Settings;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Fills a window from chunks of bytes. It holds the first ones back until they have shown their encoding. */
public final class Intake {
    /** Enough bytes to tell that there is no declaration. */
    private static final int FIRST_LOOK = 16;

    private final Window window;
    private final Settings settings;
    private final int most;
    private @Nullable ByteArrayOutputStream held = new ByteArrayOutputStream();
    private @Nullable Transcoder transcoder;

    /** The byte that ends the declaration. Looking again only when it comes keeps a long one linear. */
    private int closer = '>';

    /** {@code most} is the number of bytes beyond which the window's user gives up. */
    public Intake(Settings settings, int most) {
        this.window = new Window(most);
        this.settings = settings;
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

    static @Nullable Encoding encodingOf(byte[] bytes, boolean complete, Settings settings) {
        Charset override = settings.encoding();
        return override != null
                ? new Encoding(override, Encoding.Evidence.CALLER)
                : Encoding.detect(bytes, bytes.length, complete, settings.lenient());
    }

    private void decide(ByteArrayOutputStream start, boolean force) {
        byte[] bytes = start.toByteArray();
        Encoding encoding = encodingOf(bytes, force, settings);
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

package dev.brine.xml.parser.scan;

import dev.brine.xml.parser.input.LineIndex;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.names.PrefixScope;
import dev.brine.xml.parser.tape.Scanned;
import dev.brine.xml.parser.tape.Segment;
import dev.brine.xml.parser.tape.Tape;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes the element that a stream has just scanned independent of the window and the tape, which move on. */
final class RecordCutter {
    private final ScanState scan;

    /** What all records of a document share, from the first on. */
    private Scanned.@Nullable Prolog prolog;

    private @Nullable Snapshot shared;

    /** The window's bytes at one time, and where they start in the input. */
    private record Snapshot(long offset, Segment segment, LineIndex lines) {}

    RecordCutter(ScanState scan) {
        this.scan = scan;
    }

    void forgetProlog() {
        prolog = null;
    }

    /** Sharing saves each record a copy, a pass over its offsets and counting its lines. */
    Scanned cut(boolean shares, PrefixScope around) {
        Tape tape = scan.tape.copy();
        if (shares && !scan.inEntity) {
            Snapshot snapshot = snapshot();
            return scanned(tape, snapshot.segment(), snapshot.lines(), around);
        }
        int start = scan.startInWindow(scan.recordStart);
        byte[] own = Arrays.copyOfRange(scan.window.bytes(), start, scan.endInWindow(scan.position));
        Segment segment = Segment.of(own);
        if (scan.inEntity) {
            segment = segment.enter(scan.bytes, 0, own.length);
        } else {
            tape.shift(start);
        }
        return scanned(tape, segment, new LineIndex(own, own.length, scan.window.counterAt(start)), around);
    }

    /** A window drops what has been scanned before it is refilled, so no byte is copied more than twice. */
    private Snapshot snapshot() {
        Window window = scan.window;
        Snapshot known = shared;
        if (known == null || known.offset() != window.offset() || known.segment().bytes.length < scan.position) {
            // A complete window never changes again.
            byte[] bytes = window.isComplete() ? window.bytes() : Arrays.copyOf(window.bytes(), window.length());
            known = new Snapshot(
                    window.offset(), Segment.of(bytes), new LineIndex(bytes, window.length(), window.counterAtStart()));
            shared = known;
        }
        return known;
    }

    private Scanned scanned(Tape tape, Segment segment, LineIndex lines, PrefixScope around) {
        if (prolog == null) {
            prolog = scan.prolog();
        }
        return new Scanned(tape, scan.symbols.names(), segment, 0, lines, around, scan.hasUnresolved, prolog, null);
    }
}

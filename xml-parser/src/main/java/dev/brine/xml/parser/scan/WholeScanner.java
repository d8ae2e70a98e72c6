package dev.brine.xml.parser.scan;

import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.input.LineCounter;
import dev.brine.xml.parser.input.LineIndex;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.lex.ArraySizes;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Settings;
import dev.brine.xml.parser.names.Scope;
import dev.brine.xml.parser.tape.Scanned;
import dev.brine.xml.parser.tape.Segment;
import java.util.Arrays;

/** Scans a document that is all in memory onto one tape. */
public final class WholeScanner extends DocumentScanner {
    private static final int MOST_AT_FIRST = 8 * 1024;
    private static final int MOST_GROWTH = 16;

    private WholeScanner(Settings settings, Window window, Origin origin) {
        super(settings, window, origin, Math.min(16 + window.length() / 5, MOST_AT_FIRST));
    }

    public static Scanned scan(Settings settings, Window window, Origin origin) {
        if (window.length() > settings.limits().documentBytes()) {
            throw tooLong(settings, origin);
        }
        WholeScanner scanner = new WholeScanner(settings, window, origin);
        try {
            return scanner.document();
        } catch (Fault fault) {
            throw scanner.error(fault);
        }
    }

    /** Returns the error for a document beyond the limit, which is located at its start. */
    public static XmlException tooLong(Settings settings, Origin origin) {
        Fault fault = settings.limits().documentTooLong(0);
        return XmlException.of(fault.kind, fault.reason, origin.name(), Location.of(1, 1, 0, 0), "", null);
    }

    /** Sizes the tape by the density of the input so far, so that a large document needs two or three copies. */
    @Override
    void growTape(int size, int p) {
        if (size > ArraySizes.MOST - MOST_AT_FIRST) {
            throw settings.limits().documentTooLong(p);
        }
        double projected = 1.06 * size * window.length() / Math.max(1, endInWindow(p));
        double capacity = Math.max(size * (inEntity ? 2 : 1.25), Math.min(projected, (double) size * MOST_GROWTH));
        tape.ints = Arrays.copyOf(tape.ints, (int) Math.min(capacity, ArraySizes.MOST - MOST_AT_FIRST));
    }

    private Scanned document() {
        int root;
        do {
            root = tape.size;
        } while (outside() != Token.START);
        if (isEmptyTag(position)) {
            close(position);
        } else {
            content(0);
        }
        // Taken now, because the table may serve another thread once the document has ended.
        Name[] names = symbols.names();
        int token;
        do {
            token = outside();
        } while (token != Token.END_DOCUMENT);
        boolean wasteful = tape.ints.length - tape.size > Math.max(tape.size / 4, MOST_AT_FIRST / 8);
        return new Scanned(
                wasteful ? tape.copy() : tape,
                names,
                Segment.of(bytes),
                root,
                new LineIndex(bytes, limit, new LineCounter()),
                Scope.NONE,
                hasUnresolved,
                prolog());
    }
}

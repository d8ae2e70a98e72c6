package dev.brine.xml.parser.scan;

import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.input.LineCounter;
import dev.brine.xml.parser.input.LineIndex;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.ParserOptions;
import dev.brine.xml.parser.names.PrefixScope;
import dev.brine.xml.parser.tape.Scanned;
import dev.brine.xml.parser.tape.Segment;
import dev.brine.xml.parser.tape.Tape;
import java.nio.charset.StandardCharsets;

/** Scans a document that is all in memory onto one tape. */
public final class WholeScanner {
    /** This much unused room on the tape is never worth a copy. */
    private static final int SPARE_INTS = 1024;

    private WholeScanner() {}

    public static Scanned scan(ParserOptions options, Window window) {
        if (window.length() > options.limits.documentBytes()) {
            throw tooLong(options);
        }
        ScanState scan = new ScanState(options, window, true);
        try {
            return document(scan);
        } catch (Fault fault) {
            throw scan.error(fault);
        }
    }

    /** Returns the error for a document beyond the limit, which is located at its start. */
    public static XmlException tooLong(ParserOptions options) {
        Fault fault = options.limits.documentTooLong(0);
        return XmlException.of(fault.kind, fault.reason, options.sourceName, Location.of(1, 1, 0, 0), "", null);
    }

    private static Scanned document(ScanState scan) {
        int root;
        do {
            root = scan.tape.size;
        } while (DocumentGrammar.outside(scan) != Token.START);
        if (scan.isEmptyTag(scan.position)) {
            scan.closeElement(scan.position);
        } else {
            ContentGrammar.content(scan, 0);
        }
        // Taken now, because the table may serve another thread once the document has ended.
        Name[] names = scan.symbols.names();
        int token;
        do {
            token = DocumentGrammar.outside(scan);
        } while (token != Token.END_DOCUMENT);
        Tape tape = scan.tape;
        boolean isSmall = tape.ints.length <= scan.limit / Integer.BYTES;
        boolean wasteful = tape.ints.length - tape.size > Math.max(tape.size / (isSmall ? 2 : 4), SPARE_INTS);
        return new Scanned(
                wasteful ? tape.copy() : tape,
                names,
                Segment.of(scan.bytes),
                root,
                new LineIndex(scan.bytes, scan.limit, new LineCounter()),
                PrefixScope.NONE,
                scan.hasUnresolved,
                scan.prolog(),
                isTheInputItself(scan.window) ? null : scan.window);
    }

    private static boolean isTheInputItself(Window window) {
        return StandardCharsets.UTF_8.equals(window.charset()) && window.length() == window.bytes().length;
    }
}

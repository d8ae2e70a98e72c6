package dev.brine.xml.parser.scan;

import dev.brine.xml.Location;
import dev.brine.xml.Namespace;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Cursor;
import dev.brine.xml.parser.names.PrefixScope;
import dev.brine.xml.parser.names.SymbolPool;
import dev.brine.xml.parser.tape.Scanned;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Moves a stream's scanner otherwise than token by token: into the middle of an input, or past a part of it. */
public final class Pilot {
    private final StreamScanner scanner;
    private final ScanState scan;

    public Pilot(StreamScanner scanner) {
        this.scanner = scanner;
        this.scan = scanner.scan;
    }

    /** Returns where the next token starts. Between the roots of a run it first passes the white space at hand. */
    public long offset() {
        if (isAfterRoot()) {
            // The end of the window could lie between a CR and its LF.
            int p = endOfSpace(scan.position, scan.limit);
            scan.position = p < scan.limit ? p : scan.position;
        }
        return scanner.offset();
    }

    /** Locates the next token, which must not lie in an entity. */
    public Location location() {
        return scan.window.locate(scan.position, scan.position);
    }

    /** Locates an offset that has been passed, or returns null if it has left the window. */
    public @Nullable Location locationOf(long offset) {
        long p = offset - scan.window.offset();
        return p < 0 ? null : scan.window.locate((int) p, (int) p);
    }

    /** Locates the start tag of an open element. The outermost has level 0. */
    public Location locationOfOpen(int level) {
        return scan.open.location(level, scan.window);
    }

    /** Tells whether any number of whole elements could come next in the input itself. */
    public boolean takesElements() {
        return (scanner.isInContent() && !scan.inEntity) || isAfterRoot();
    }

    /** Tells whether the last token ended a root of a run. */
    public boolean isAfterRoot() {
        return scan.takesRun && scan.sawRoot && scan.open.depth == 0;
    }

    /** Returns the offset of the DOCTYPE that holds for the next element, or -1. */
    public long doctypeOffset() {
        return scan.doctype == null || isAfterRoot() ? -1 : scan.doctypeOffset;
    }

    public boolean isXml11() {
        return scan.isXml11 && !isAfterRoot();
    }

    /** Returns the prolog of the next element, if nothing comes before that. */
    public Scanned.Prolog prolog() {
        return isAfterRoot() ? Scanned.Prolog.none() : scan.prolog();
    }

    /** Returns a depth that the scan has never passed. */
    public int deepest() {
        return scan.open.capacity();
    }

    /** Returns how often a scan that started in content has passed a prefix that it knows no declaration of. */
    public int doubts() {
        return scan.doubtfulTags;
    }

    /** Goes on at a later place, as if nothing stood between. The source must be able to move. */
    public void moveTo(Location place) {
        long p = place.offset() - scan.window.offset();
        if (p <= scan.window.length()) {
            scan.position = (int) p;
        } else {
            scan.open.beforeDrop(scan.window.length(), scan.window);
            scanner.source().moveTo(place);
            scan.position = 0;
            scan.readWindow();
        }
    }

    /** Makes a new scanner of a run take what it comes to as following a root. */
    public void startAfterRoot() {
        scan.sawMarkup = true;
        scan.sawRoot = true;
    }

    /** Makes a new scanner read content from an offset on, as if one element were open that declares the namespaces. */
    public void startInContent(long offset, List<Namespace> namespaces, @Nullable Dtd dtd, boolean isXml11) {
        moveTo(Location.of(1, 1, offset, 0));
        scan.isGuess = true;
        scan.isXml11 = isXml11;
        scan.dtd = dtd;
        scan.markRules(true);
        scan.open.push(0, 0, scan.position, 0);
        if (!namespaces.isEmpty()) {
            scan.bindings.enter(1, namespaces);
            scan.scopeDepth = 1;
        }
        scanner.enterContent();
    }

    /** Returns {@link Token#START} or {@link Token#END} if such a tag of the input comes next, or else {@code NOTHING}. */
    public int tagAhead() {
        if (!scanner.isInContent()) {
            return Token.NOTHING;
        }
        while (scan.inEntity && scan.position == scan.limit) {
            scan.clearTape();
            ContentGrammar.other(scan, scan.position);
        }
        while (scan.limit - scan.position < 2 && !scan.complete) {
            scanner.readMore();
        }
        int second = scan.inEntity ? Cursor.END : ContentGrammar.secondByteOfMarkup(scan, scan.position);
        return switch (second) {
            case Cursor.END, '!', '?' -> Token.NOTHING;
            case '/' -> Token.END;
            default -> Token.START;
        };
    }

    /** Passes the opener of the end tag ahead, so that its rest reads as text. */
    public void disarmEndTag() {
        scan.position += "</".length();
    }

    /** Tells whether the current token is text of the input that holds only white space. */
    public boolean isBlank() {
        return !scan.inEntity && endOfSpace(scan.tokenStart, scan.position) == scan.position;
    }

    /** Ends a scan in the middle of its input, and returns its symbol table to the pool. */
    public void abandon() {
        while (scan.bindings.scope() != PrefixScope.NONE) {
            scan.bindings.leave();
        }
        scan.markRules(false);
        SymbolPool.giveBack(scan.symbols);
    }

    private int endOfSpace(int from, int to) {
        int p = from;
        while (p < to && Chars.isSpace(scan.bytes[p])) {
            p++;
        }
        return p;
    }
}

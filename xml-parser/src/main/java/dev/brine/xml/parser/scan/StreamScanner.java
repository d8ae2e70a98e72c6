package dev.brine.xml.parser.scan;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.input.LineCounter;
import dev.brine.xml.parser.input.LineIndex;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Incomplete;
import dev.brine.xml.parser.lex.Settings;
import dev.brine.xml.parser.names.Scope;
import dev.brine.xml.parser.names.Symbol;
import dev.brine.xml.parser.names.SymbolPool;
import dev.brine.xml.parser.names.SymbolTable;
import dev.brine.xml.parser.tape.Scanned;
import dev.brine.xml.parser.tape.Segment;
import dev.brine.xml.parser.tape.Tape;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Scans one token at a time from a window that its user refills. The tape holds just the current token, or one record.
 * Tokens, their locations and errors are the same however the input is cut.
 */
final class StreamScanner extends DocumentScanner {
    /** Longer text is handed out in pieces of about this size. */
    private static final int PIECE = 32 * 1024;

    private static final int FIRST_TAPE = 64;

    /** A record's offsets are held to the token limit like its bytes, but always get this much room. */
    private static final int LEAST_TAPE_BYTES = 1 << 20;

    private static final int NO_RECORD = -1;

    // What the next token is part of.
    private static final int OUTSIDE = 0;
    private static final int CONTENT = 1;
    private static final int EMPTY_TAG = 2;
    private static final int CDATA = 3;
    private static final int OVER = 4;

    /** Content just after the scope has changed, where {@link #scopeBefore} must catch up. */
    private static final int NEW_SCOPE = 5;

    /** The scope before the current token, which for an end tag is still that of its element. */
    Scope scopeBefore = Scope.NONE;

    private final boolean keepsAll;
    private final int maxToken;
    private final int piece;
    private int state = OUTSIDE;
    private long heavyTable = SymbolPool.HEAVY;
    private @Nullable TokenEnd tokenEnd;
    private @Nullable XmlException failure;

    /** Where the record being scanned starts, and how many elements are open around it. */
    private int recordStart = NO_RECORD;

    private int recordDepth;

    /** How much of the next text the fast lane passed before it gave up. */
    private int plainBytes;

    /** How many elements were open before the current token. */
    private int tokenDepth;

    /** {@code keepsAll} says that the user builds a tree, so that expanded entities stay held. */
    StreamScanner(Settings settings, Window window, Origin origin, boolean keepsAll) {
        super(settings, window, origin, FIRST_TAPE);
        this.keepsAll = keepsAll;
        maxToken = settings.limits().tokenBytes();
        piece = Math.max(1, Math.min(PIECE, maxToken / 2));
    }

    /** Reads the next token if the fast lane can, and otherwise returns {@code NOTHING}. It never throws. */
    int quick() {
        int p = position;
        int safe = pieceEnd(p) - MARGIN;
        if (state != CONTENT || p >= safe) {
            return state == EMPTY_TAG ? quickEmptyEnd() : Token.NOTHING;
        }
        byte[] b = bytes;
        tokenStart = p;
        if (b[p] != '<') {
            textFlags = 0;
            int end = plainText(b, p, safe);
            if (end < safe && b[end] == '<') {
                return took(Token.TEXT, end);
            }
            plainBytes = end - p;
            return Token.NOTHING;
        } else if (b[p + 1] == '/') {
            Symbol element = open.depth > 1 ? knownEndTag(b, p) : null;
            return element != null ? took(Token.END, p + element.length + 3) : Token.NOTHING;
        }
        clearTape();
        int end = knownStartTag(b, p, safe);
        if (end == UNKNOWN) {
            return Token.NOTHING;
        }
        state = b[end - 2] == '/' ? EMPTY_TAG : CONTENT;
        return took(Token.START, end);
    }

    /** Returns the next {@link Token}. After {@code STARVED}, refill between {@link #makeRoom} and {@link #resume}. */
    int next() {
        scopeBefore = bindings.scope();
        try {
            int token;
            do {
                clearTape();
                token = state == CONTENT || state == NEW_SCOPE ? inContent() : elsewhere();
            } while (token == Token.NOTHING);
            return token;
        } catch (Incomplete incomplete) {
            return starve();
        } catch (Fault fault) {
            throw fail(fault);
        }
    }

    /** Makes {@link #quick} give up for good. */
    void stop() {
        state = OVER;
    }

    /** Drops what has been scanned from the window. */
    void makeRoom() {
        int count = heldFrom();
        if (count > 0) {
            open.beforeDrop(count, window);
            window.drop(count);
            position -= count;
            if (recordStart != NO_RECORD) {
                tape.shift(count);
                recordStart = 0;
            }
            readWindow();
        }
    }

    /** Takes up what was added to the window, and tells whether the scanner may now get further. */
    boolean resume() {
        readWindow();
        return complete
                || tokenEnd == null
                || limit - heldFrom() > maxToken
                || tokenEnd.isWorthRetrying(bytes, position, limit - position, piece);
    }

    /**
     * Scans the rest of the element that has just started, and returns it with a copy of its bytes. If that returns
     * null, refill and call it again.
     */
    @Nullable
    Scanned record() {
        if (recordStart == NO_RECORD) {
            recordStart = tokenStart;
            recordDepth = open.depth - 1;
            hasUnresolved = false;
        }
        try {
            if (state == EMPTY_TAG) {
                close(position);
            } else {
                content(recordDepth);
            }
            requireWithinLimit(position);
        } catch (Incomplete incomplete) {
            starve();
            return null;
        } catch (Fault fault) {
            throw fail(fault);
        }
        Scanned record = copyRecord();
        recordStart = NO_RECORD;
        afterEnd();
        tidy();
        return record;
    }

    @Override
    void growTape(int size, int p) {
        int most = recordStart == NO_RECORD ? Integer.MAX_VALUE / 2 : Math.max(maxToken, LEAST_TAPE_BYTES) / 4;
        if (size > most) {
            throw settings.limits().tokenTooLong(inEntity ? p : heldFrom());
        }
        tape.ints = Arrays.copyOf(tape.ints, (int) Math.min(2L * size, most));
    }

    private int took(int token, int end) {
        position = end;
        return token;
    }

    private int quickEmptyEnd() {
        if (open.depth == scopeDepth || open.depth == 1) {
            return Token.NOTHING;
        }
        closed(position);
        state = CONTENT;
        return Token.END;
    }

    private int inContent() {
        int p = position;
        tokenStart = p;
        tokenDepth = open.depth;
        state = CONTENT;
        int second = secondByteOfMarkup(p);
        if (second == '/') {
            position = endTag(p);
            requireWithinLimit(position);
            return afterEnd();
        } else if (second != END && second != '!' && second != '?') {
            tidy();
            position = startTag(p);
            return afterStart();
        }
        return second == END && textPiece(p) ? Token.TEXT : otherToken(p);
    }

    private int afterStart() {
        requireWithinLimit(position);
        state = isEmptyTag(position) ? EMPTY_TAG : contentState();
        return Token.START;
    }

    private int afterEnd() {
        state = open.depth == 0 ? OUTSIDE : contentState();
        return Token.END;
    }

    private int contentState() {
        return bindings.scope() == scopeBefore ? CONTENT : NEW_SCOPE;
    }

    private boolean textPiece(int start) {
        int checked = start + plainBytes;
        textFlags = plainBytes == 0 ? 0 : textFlags;
        plainBytes = 0;
        int end;
        try {
            end = text(checked, pieceEnd(start));
        } catch (Fault fault) {
            // The good text before a fault is delivered; the next step meets the fault again.
            if (unitStart == start) {
                throw fault;
            }
            end = unitStart;
        }
        return takePiece(start, end);
    }

    private int pieceEnd(int start) {
        return limit - start > piece ? start + piece : limit;
    }

    private boolean takePiece(int start, int end) {
        if (end == limit && !complete && end - start < piece) {
            throw Incomplete.INSTANCE;
        }
        requireWithinLimit(end);
        position = end;
        return end > start;
    }

    private int otherToken(int p) {
        if (lookingAt(p, CDATA_OPENER)) {
            position = p + CDATA_OPENER.length();
            state = CDATA;
            return Token.CDATA_START;
        }
        tidy();
        int token = other(p);
        if (token != Token.NOTHING) {
            requireWithinLimit(position);
        }
        return token;
    }

    private int elsewhere() {
        if (state == EMPTY_TAG) {
            close(position);
            return afterEnd();
        } else if (state == CDATA) {
            return inCdata(position);
        } else if (state == OVER) {
            if (failure != null) {
                throw failure;
            }
            return Token.END_DOCUMENT;
        }
        tokenDepth = 0;
        int token = outside();
        if (token == Token.START) {
            return afterStart();
        }
        state = token == Token.END_DOCUMENT ? OVER : OUTSIDE;
        requireWithinLimit(position);
        return token;
    }

    private int inCdata(int start) {
        tokenStart = start;
        if (lookingAt(start, CDATA_CLOSER)) {
            position = start + CDATA_CLOSER.length();
            state = CONTENT;
            return Token.CDATA_END;
        }
        int end;
        try {
            end = section(start, pieceEnd(start), CDATA_CLOSER);
        } catch (Fault fault) {
            if (fault.start == start) {
                throw fault;
            }
            end = fault.start;
        }
        if (!takePiece(start, end)) {
            throw expected(start, CDATA_UNCLOSED);
        }
        return Token.CDATA_TEXT;
    }

    /** Lets go of what earlier tokens needed, which keeps memory constant. */
    private void tidy() {
        if (dtd != null && !keepsAll) {
            dtd.budget.release();
        }
        if (symbols.weight() > heavyTable) {
            replaceSymbols();
        }
    }

    private void replaceSymbols() {
        SymbolTable fresh = new SymbolTable(settings.namespaces());
        bindings = bindings.movedTo(fresh);
        open.move(symbols, fresh);
        symbols = fresh;
        context = 0;
        markRules(true);
        // What is still needed may be heavy itself, and moving it again and again would be quadratic.
        heavyTable = SymbolPool.HEAVY + 2 * fresh.weight();
    }

    /** Returns the first byte that is still needed. */
    private int heldFrom() {
        return recordStart == NO_RECORD ? position : recordStart;
    }

    private boolean isBeyondLimit(int end) {
        return !inEntity && end - (recordStart == NO_RECORD ? tokenStart : recordStart) > maxToken;
    }

    private Fault beyondLimit() {
        // The path must not depend on how far the scan got.
        open.depth = recordStart == NO_RECORD ? tokenDepth : recordDepth + 1;
        return settings.limits().tokenTooLong(recordStart == NO_RECORD ? tokenStart : recordStart);
    }

    private void requireWithinLimit(int end) {
        if (isBeyondLimit(end)) {
            throw beyondLimit();
        }
    }

    private int starve() {
        if (isBeyondLimit(limit)) {
            throw fail(beyondLimit());
        }
        if (tokenEnd == null) {
            tokenEnd = new TokenEnd();
        }
        tokenEnd.starved(window.offset() + position, limit - position, state == CDATA);
        return Token.STARVED;
    }

    private XmlException fail(Fault fault) {
        // A fault beyond the limit would not have been reached had the input come in smaller chunks.
        XmlException error = error(isBeyondLimit(fault.start) ? beyondLimit() : fault);
        failure = error;
        state = OVER;
        return error;
    }

    private Scanned copyRecord() {
        int start = startInWindow(recordStart);
        byte[] own = Arrays.copyOfRange(window.bytes(), start, endInWindow(position));
        Tape copy = tape.copy();
        Segment segment = Segment.of(own);
        if (inEntity) {
            segment = segment.enter(bytes, 0, own.length);
        } else {
            copy.shift(start);
        }
        LineCounter where = window.counterAt(start);
        return new Scanned(
                copy,
                symbols.names(),
                segment,
                0,
                new LineIndex(own, own.length, where),
                scopeBefore,
                hasUnresolved,
                prolog());
    }
}

package dev.brine.xml.parser.scan;

import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.dtd.Budget;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.dtd.Entity;
import dev.brine.xml.parser.dtd.ExpandedValue;
import dev.brine.xml.parser.dtd.ExternalTexts;
import dev.brine.xml.parser.dtd.OpenEntities;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.lex.ArraySizes;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Lexer;
import dev.brine.xml.parser.lex.ParserOptions;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.lex.Words;
import dev.brine.xml.parser.names.Bindings;
import dev.brine.xml.parser.names.Symbol;
import dev.brine.xml.parser.names.SymbolPool;
import dev.brine.xml.parser.names.SymbolTable;
import dev.brine.xml.parser.names.TagPiece;
import dev.brine.xml.parser.tape.Scanned;
import dev.brine.xml.parser.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a scan knows, in one object so that the hot loop finds it there. The grammar and the fast lane are functions
 * over it, and it calls none of them. What is public is what the reader decodes a token from.
 */
public final class ScanState extends Lexer {
    /** With this many bytes left, a name and what follows it can be read without looking at the limit. */
    static final int MARGIN = Symbol.LONGEST_FAST + 2 * Words.SIZE;

    static final int NO_RECORD = -1;

    /** The most ints that a document's tape starts with. */
    private static final int FIRST_DOCUMENT_TAPE = 8 * 1024;

    private static final int FIRST_STREAM_TAPE = 64;
    private static final int LONGEST_TAPE = ArraySizes.MOST - FIRST_DOCUMENT_TAPE;
    private static final int MOST_GROWTH = 32;

    /** A record's offsets are held to the token limit like its bytes, but always get this much room. */
    private static final int LEAST_TAPE_BYTES = 1 << 20;

    // The input.

    public final Window window;

    /** Where the next token starts. It moves only past whole tokens, so scanning resumes here after a refill. */
    public int position;

    /** Where a stream's current token starts. */
    public int tokenStart;

    /** Where the element starts that a stream is scanning as one record. */
    int recordStart = NO_RECORD;

    // What has been found.

    public final Tape tape;

    /** What the text and CDATA directly in the innermost element hold so far, as {@link Spans} flags. */
    public int textFlags;

    /** Whether content refers to an entity that is not resolved. */
    boolean hasUnresolved;

    /** Whether the tape is to hold the whole document, rather than one token or record. */
    private final boolean isWhole;

    // Elements and names.

    public SymbolTable symbols;
    public Bindings bindings;
    final OpenElements open;
    final int maxAttributes;

    /** The depth of the innermost element that declares namespaces. */
    int scopeDepth;

    /** Whether an unbound prefix is only counted. A guess may start after the tag that declares it. */
    boolean isGuess;

    /** How many tags of a guess had such a prefix. */
    int doubtfulTags;

    /** The name id of the last tag, with its bits inverted for an end tag. The next name is guessed from it. */
    int lastTag;

    // Further results of the grammar's methods, which return only a position.

    /** What the last attribute value holds, as {@link Spans} flags. {@link Tape#NOTED} means that it needs the DTD. */
    int valueFlags;

    /** The start of the last character or reference in text that needed a closer look. Text before it is good. */
    int unitStart;

    int attributeCount;

    /** Whether the last tag's attributes need no {@link TagCompleter}. */
    boolean attributesReady;

    /** For each attribute of the tag being completed, its value if that is not just a span of the input. */
    final List<@Nullable ExpandedValue> values = new ArrayList<>();

    // Entities.

    /** How many elements were open when the current entity began. It may not close those. */
    int floor;

    private final OpenEntities entities = new OpenEntities();
    private final List<Integer> outerFloors = new ArrayList<>();

    /** The tape's size when the scan last entered or left an entity. */
    private int sizeAtEdge;

    // What stands around the root.

    public @Nullable Dtd dtd;
    public @Nullable Declaration declaration;
    public @Nullable Doctype doctype;
    long doctypeOffset;
    int nodesBeforeDoctype;
    boolean sawByteOrderMark;
    boolean sawDoctype;
    boolean sawRoot;
    private @Nullable ExternalTexts externals;

    // What has come in all of the input, which may be a run of documents.

    /** Whether the input may hold any number of documents. */
    boolean takesRun;

    boolean sawSpace;
    boolean sawMarkup;
    boolean sawDocument;

    /** What the documents before this one have spent. */
    private @Nullable Budget earlierBudget;

    ScanState(ParserOptions options, Window window, boolean isWhole) {
        super(options);
        this.window = window;
        this.isWhole = isWhole;
        tape = new Tape(isWhole ? Math.min(16 + window.length() / 5, FIRST_DOCUMENT_TAPE) : FIRST_STREAM_TAPE);
        symbols = SymbolPool.borrow(options);
        bindings = new Bindings(symbols);
        open = new OpenElements(options.limits.depth());
        maxAttributes = options.limits.attributes();
        readWindow();
    }

    /** Returns how many elements are open. */
    public int depth() {
        return open.depth;
    }

    /** Returns the names of the open elements, as a path. */
    public String path() {
        return open.path(symbols);
    }

    /** Returns the name id of the last tag. */
    public int lastName() {
        return lastTag >= 0 ? lastTag : ~lastTag;
    }

    /** Returns where a span starts in the window. A span in an entity stands at the outermost reference. */
    public int startInWindow(int p) {
        return inEntity ? entities.referenceStart() : p;
    }

    public int endInWindow(int p) {
        return inEntity ? entities.referenceEnd() : p;
    }

    void readWindow() {
        read(window.bytes(), window.length(), window.isComplete(), false);
    }

    /** Returns the first byte that a stream still needs. */
    int heldFrom() {
        return recordStart == NO_RECORD ? position : recordStart;
    }

    /** Returns the piece that holds the guesses for the next start tag. */
    TagPiece lastPiece() {
        return lastTag >= 0 ? symbols.symbol(lastTag).content : symbols.symbol(~lastTag).endTag;
    }

    boolean isEmptyTag(int end) {
        return bytes[end - 2] == '/';
    }

    /** Opens an element. The flags are those of its parent's text, and come back when it closes. */
    void openElement(Symbol element, int entry, int start, int outerFlags) {
        open.push(element.elementId, entry, start, outerFlags);
        lastTag = element.elementId;
    }

    /** Closes the innermost element, whose content ends at {@code contentEnd}. */
    void closeElement(int contentEnd) {
        if (open.depth == scopeDepth) {
            bindings.leave();
            scopeDepth = bindings.scope().depth();
        }
        closeInSameScope(contentEnd);
    }

    /** Closes the innermost element, which must declare no namespaces. */
    void closeInSameScope(int contentEnd) {
        int level = --open.depth;
        endEntry(open.name(level), open.entry(level), contentEnd, open.outerFlags(level));
    }

    /** Writes an element's end into its entry on the tape. */
    void endEntry(int name, int entry, int contentEnd, int outerFlags) {
        lastTag = ~name;
        int[] ints = tape.ints;
        ints[entry + Tape.COUNT] |= textFlags;
        ints[entry + Tape.CONTENT_END] = contentEnd;
        ints[entry + Tape.NEXT] = tape.size;
        textFlags = outerFlags;
    }

    /** Says where the innermost open element started, such as " from line 2". */
    String whereOpened() {
        return inEntity
                ? ""
                : " from line " + open.location(open.depth - 1, window).line();
    }

    void enterEntity(Entity entity, byte[] text, int start, int end) {
        entities.enter(this, entity, text, start, end);
        outerFloors.add(floor);
        floor = open.depth;
        sizeAtEdge = tape.size;
        position = 0;
    }

    void leaveEntity() {
        position = entities.leave(this);
        floor = outerFloors.remove(outerFloors.size() - 1);
        sizeAtEdge = tape.size;
    }

    /** Returns what the current entity has added to the tape since its last edge. That memory counts as held too. */
    long tapeBytesInEntity() {
        return inEntity ? (long) (tape.size - sizeAtEdge) * Integer.BYTES : 0;
    }

    /** Returns the DTD, with its count of input brought up to {@code p}. A document without one has an empty one. */
    Dtd dtdAt(int p) {
        if (dtd == null) {
            dtd = newDtd();
        }
        dtd.budget.reach(window.offset() + endInWindow(p));
        return dtd;
    }

    Dtd newDtd() {
        if (externals == null) {
            externals = new ExternalTexts(options, isXml11);
        }
        Dtd fresh =
                new Dtd(options, declaration != null && declaration.standalone().orElse(false), externals);
        if (earlierBudget != null) {
            fresh.budget.continueFrom(earlierBudget);
        }
        return fresh;
    }

    /** Forgets the document whose root has ended, so that nothing it declared holds for the next. */
    void nextDocument() {
        markRules(false);
        earlierBudget = dtd == null ? earlierBudget : dtd.budget;
        dtd = null;
        externals = null;
        declaration = null;
        doctype = null;
        nodesBeforeDoctype = 0;
        isXml11 = false;
        sawByteOrderMark = false;
        sawDoctype = false;
        sawRoot = false;
        sawDocument = true;
    }

    /** Tells whether a run has had no part of a document since its start, or since the last root. */
    boolean isBetweenDocuments() {
        return takesRun && declaration == null && !sawDoctype;
    }

    /** Sets or clears {@link Symbol#hasRules} on each element whose tags the DTD can change. */
    void markRules(boolean on) {
        if (dtd != null) {
            dtd.rules.forEach((element, rules) -> {
                if (rules.affectTags()) {
                    symbols.setHasRules(element, on);
                }
            });
        }
    }

    Scanned.Prolog prolog() {
        return dtd == null
                ? new Scanned.Prolog(declaration, doctype, nodesBeforeDoctype, Set.of(), Map.of())
                : new Scanned.Prolog(declaration, doctype, nodesBeforeDoctype, dtd.unexpanded(), dtd.rules);
    }

    /** Gives a fault its source, line and path. */
    XmlException error(Fault inBytes) {
        Fault fault = entities.atReference(inBytes);
        // Input that could not be decoded ends in one bad byte, and the decoder knows best what is wrong there.
        String undecodable = fault.start == window.length() - 1 ? window.decodingError() : null;
        return XmlException.of(
                fault.kind,
                undecodable != null ? undecodable : fault.reason,
                options.sourceName,
                window.locate(fault.start, fault.end),
                path(),
                fault.getCause());
    }

    /** Empties the tape, for a stream that is done with it. */
    void clearTape() {
        tape.clear();
        sizeAtEdge = 0;
    }

    /** Makes the tape hold {@code size} ints, while the scan is at {@code p}. */
    int[] reserve(int size, int p) {
        if (size > tape.ints.length) {
            growTape(size, p);
        }
        return tape.ints;
    }

    private void growTape(int size, int p) {
        tape.ints = Arrays.copyOf(tape.ints, isWhole ? documentCapacity(size, p) : streamCapacity(size, p));
    }

    /** Goes by the density of the input so far, so that a large document needs only two or three copies. */
    private int documentCapacity(int size, int p) {
        if (size > LONGEST_TAPE) {
            throw options.limits.documentTooLong(p);
        }
        double projected = (double) size * window.length() / Math.max(1, endInWindow(p));
        // Spare room costs far less than another copy, but should not make the tape larger than the input.
        double roomy = Math.max(1.04 * projected, Math.min(1.15 * projected, 0.98 * window.length() / Integer.BYTES));
        // A projection from little of the input is not trusted. Stopping at an eighth of it keeps the last copy small.
        double trusted =
                roomy <= (double) size * MOST_GROWTH ? roomy : Math.min(roomy / 8, (double) size * MOST_GROWTH);
        double capacity = Math.max(size * (inEntity ? 2 : 1.25), trusted);
        return (int) Math.min(capacity, LONGEST_TAPE);
    }

    private int streamCapacity(int size, int p) {
        int most = recordStart == NO_RECORD
                ? Integer.MAX_VALUE / 2
                : Math.max(options.limits.tokenBytes(), LEAST_TAPE_BYTES) / Integer.BYTES;
        if (size > most) {
            throw options.limits.tokenTooLong(inEntity ? p : heldFrom());
        }
        return (int) Math.min(2L * size, most);
    }
}

package dev.brine.xml.parser.scan;

import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.dtd.Entity;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Settings;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.tape.Tape;
import java.util.ArrayList;
import java.util.List;

/** The layer of the scanner that reads an element's content, stepping into the entities that it refers to. */
abstract class ContentScanner extends FastLane {
    static final String CDATA_OPENER = "<![CDATA[";
    static final String CDATA_CLOSER = "]]>";
    static final String CDATA_UNCLOSED = "\"]]>\" to end the CDATA section";

    /** The memory that a reference takes on the tape and in its notes. */
    private static final int REFERENCE_BOOKKEEPING = 32;

    final Window window;

    /** Where the next token starts. It moves only past whole tokens, so scanning resumes here after a refill. */
    int position;

    boolean hasUnresolved;

    private final List<Frame> entities = new ArrayList<>();

    /** The tape's size when the scanner last entered or left an entity. */
    private int sizeAtEdge;

    /** An open entity: its text, the reference to it, and the floor outside it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Frame(Entity entity, byte[] text, int start, int end, int floor) {}

    ContentScanner(Settings settings, Window window, int tapeCapacity) {
        super(settings, tapeCapacity);
        this.window = window;
        readWindow();
    }

    final void readWindow() {
        read(window.bytes(), window.length(), window.isComplete(), false);
    }

    /** [43] content, onto the tape, until only {@code depth} elements are open. */
    final void content(int depth) {
        while (open.depth > depth) {
            position = knownContent(position, depth + 1);
            int p = text(position, limit);
            position = p;
            int second = secondByteOfMarkup(p);
            if (second == '/') {
                p = endTag(p);
            } else if (second != END && second != '!' && second != '?') {
                p = startTag(p);
                if (isEmptyTag(p)) {
                    close(p);
                }
            } else {
                p = otherContent(p);
            }
            position = p;
        }
    }

    /** Returns the byte after a {@code <} at {@code p}, or {@code END} if there is no such pair. */
    final int secondByteOfMarkup(int p) {
        return p < limit - 1 && bytes[p] == '<' ? bytes[p + 1] & 0xFF : END;
    }

    /** Reads what is neither text, a tag nor CDATA. Moves {@link #position} and returns the kind of token. */
    final int other(int p) {
        int c = peek(p);
        if (c == END) {
            leaveEntity(p);
            return Token.NOTHING;
        } else if (c == '&') {
            return entityReference(p);
        } else if (peek(p + 1) == END) {
            throw expected(p + 1, "an element name");
        }
        return commentOrInstruction(p, "\"--\" or \"[CDATA[\" after <!");
    }

    /** Reads markup that starts with {@code <!} or {@code <?}. */
    final int commentOrInstruction(int p, String expectation) {
        if (peek(p + 1) == '?') {
            add(Tape.INSTRUCTION, p, instruction(p));
            return Token.INSTRUCTION;
        } else if (lookingAt(p, "<!--")) {
            add(Tape.COMMENT, p, comment(p));
            return Token.COMMENT;
        } else if (lookingAt(p, "<!DOCTYPE")) {
            throw Fault.syntax(p, p + "<!DOCTYPE".length(), "a document can have one DOCTYPE, before the root element");
        }
        throw expected(endOfKeywordPrefix(p), expectation);
    }

    /** Returns where a span of the current bytes starts in the window. */
    final int startInWindow(int p) {
        return inEntity ? entities.get(0).start() : p;
    }

    final int endInWindow(int p) {
        return inEntity ? entities.get(0).end() : p;
    }

    /** Moves a fault in an entity to the outermost reference, which is where a user can find it. */
    final Fault seenFromWindow(Fault fault) {
        if (!inEntity) {
            return fault;
        }
        String entity = entities.get(entities.size() - 1).entity().describe(fault.start);
        return fault.within(entity, startInWindow(0), endInWindow(0));
    }

    /** Empties the tape, for a stream that is done with it. */
    final void clearTape() {
        tape.clear();
        sizeAtEdge = 0;
    }

    @Override
    final String whereOpened() {
        return inEntity
                ? ""
                : " from line " + open.location(open.depth - 1, window).line();
    }

    /** [18] CDSect ::= '&lt;![CDATA[' CData ']]&gt;' */
    private int otherContent(int p) {
        if (lookingAt(p, CDATA_OPENER)) {
            add(Tape.CDATA, p, until(p + CDATA_OPENER.length(), CDATA_CLOSER, CDATA_UNCLOSED) + CDATA_CLOSER.length());
        } else {
            other(p);
        }
        return position;
    }

    /** Returns how far markup agrees with any keyword, so that an error points at the first wrong character. */
    private int endOfKeywordPrefix(int start) {
        int end = start;
        for (String keyword : List.of("<!--", CDATA_OPENER, "<!DOCTYPE")) {
            int i = 0;
            while (i < keyword.length() - 1 && peek(start + i) == keyword.charAt(i)) {
                i++;
            }
            end = Math.max(end, start + i);
        }
        return end;
    }

    private int add(int kind, int start, int end) {
        int entry = tape.size;
        int[] ints = reserve(entry + Tape.OTHER_SIZE, start);
        ints[entry] = kind;
        ints[entry + Tape.START] = start;
        ints[entry + Tape.END] = end;
        tape.size = entry + Tape.OTHER_SIZE;
        position = end;
        return entry;
    }

    /** [68] EntityRef, to an entity that is not predefined. */
    private int entityReference(int start) {
        int end = reference(start);
        String name = Spans.verbatim(bytes, start + 1, end - 1);
        Dtd dtd = dtdAt(end);
        Entity entity = dtd.declared(name, start, end);
        if (entity != null && !settings.expandsEntities()) {
            return unresolved(start, end);
        }
        byte[] text = entity == null ? null : dtd.open(entity, REFERENCE_BOOKKEEPING + addedByEntity(), start, end);
        if (entity != null && text != null) {
            tape.addNote(add(Tape.ENTER, start, end), text);
            entities.add(new Frame(entity, text, start, end, floor));
            floor = open.depth;
            sizeAtEdge = tape.size;
            read(text, text.length, true, true);
            position = 0;
            return Token.NOTHING;
        }
        String literal = dtd.lookUp(name, start, end);
        if (literal != null) {
            tape.addNote(add(Tape.LITERAL, start, end), literal);
            return literal.isEmpty() ? Token.NOTHING : Token.LITERAL;
        } else if (entity == null) {
            dtd.requireTolerated(name, start, end);
        }
        return unresolved(start, end);
    }

    private int unresolved(int start, int end) {
        add(Tape.UNRESOLVED, start, end);
        hasUnresolved = true;
        return Token.UNRESOLVED;
    }

    private void leaveEntity(int p) {
        if (!inEntity || open.depth > floor) {
            String name = symbols.symbol(open.name(open.depth - 1)).text;
            throw expected(p, endTagOf(name) + " for the element" + whereOpened());
        }
        dtdAt(p).budget.spend(0, addedByEntity(), p);
        add(Tape.EXIT, p, p);
        sizeAtEdge = tape.size;
        Frame frame = entities.remove(entities.size() - 1);
        frame.entity().isOpen = false;
        floor = frame.floor();
        position = frame.end();
        if (entities.isEmpty()) {
            readWindow();
        } else {
            byte[] outer = entities.get(entities.size() - 1).text();
            read(outer, outer.length, true, true);
        }
    }

    /** Markup in an entity takes more room on the tape than in the text, so that room counts as held too. */
    private long addedByEntity() {
        return inEntity ? (long) (tape.size - sizeAtEdge) * Integer.BYTES : 0;
    }
}

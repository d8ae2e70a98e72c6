package dev.brine.xml.parser.dtd;

import dev.brine.xml.parser.lex.Cursor;
import dev.brine.xml.parser.lex.Fault;
import java.util.ArrayList;
import java.util.List;

/** The entities that a cursor has stepped into. They are kept in a list, so deep nesting costs no recursion. */
public final class OpenEntities {
    private final List<Frame> frames = new ArrayList<>();

    /** An open entity, the text that refers to it, and where the reference stands in that text. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Frame(
            Entity entity, byte[] bytes, int limit, boolean complete, boolean inEntity, int start, int end) {}

    /** Makes a cursor read an entity's text, whose reference runs from {@code start} to {@code end}. */
    public void enter(Cursor in, Entity entity, byte[] text, int start, int end) {
        frames.add(new Frame(entity, in.bytes, in.limit, in.complete, in.inEntity, start, end));
        entity.isOpen = true;
        in.read(text, text.length, true, true);
    }

    /** Takes a cursor back out of the innermost entity, and returns the position after the reference. */
    public int leave(Cursor in) {
        Frame frame = frames.remove(frames.size() - 1);
        frame.entity().isOpen = false;
        in.read(frame.bytes(), frame.limit(), frame.complete(), frame.inEntity());
        return frame.end();
    }

    /** Returns where the outermost reference starts. */
    public int referenceStart() {
        return frames.get(0).start();
    }

    public int referenceEnd() {
        return frames.get(0).end();
    }

    /** Moves a fault in an entity to the outermost reference, which is where a user can find it. */
    public Fault atReference(Fault fault) {
        if (frames.isEmpty()) {
            return fault;
        }
        Entity innermost = frames.get(frames.size() - 1).entity();
        return fault.within(innermost.describe(fault.start), referenceStart(), referenceEnd());
    }

    int depth() {
        return frames.size();
    }
}

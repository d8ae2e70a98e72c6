package dev.brine.xml.parser.dtd;

import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Lexer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lexer with a position that steps into entities and out again. Its stack is a list, so depth costs no recursion. */
abstract class EntityLexer extends Lexer {
    final Dtd dtd;
    int p;

    private final List<Frame> frames = new ArrayList<>();

    /** An open entity, and the text that refers to it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Frame(
            Entity entity, byte[] bytes, int limit, boolean complete, boolean inEntity, int start, int end) {}

    EntityLexer(Dtd dtd) {
        super(dtd.settings);
        this.dtd = dtd;
    }

    final int depth() {
        return frames.size();
    }

    /** Steps into the entity whose reference runs from {@code start} to here, unless it is not to be read. */
    final boolean enter(Entity entity, int start) {
        byte[] text = dtd.open(entity, 0, start, p);
        if (text == null) {
            return false;
        }
        frames.add(new Frame(entity, bytes, limit, complete, inEntity, start, p));
        read(text, text.length, true, true);
        p = 0;
        return true;
    }

    final void leave() {
        Frame frame = frames.remove(frames.size() - 1);
        frame.entity().isOpen = false;
        read(frame.bytes(), frame.limit(), frame.complete(), frame.inEntity());
        p = frame.end();
    }

    final @Nullable Entity innermost() {
        return frames.isEmpty() ? null : frames.get(frames.size() - 1).entity();
    }

    /** Moves a fault in an entity to the outermost reference, which is where a user can find it. */
    final Fault seenFromOutside(Fault fault) {
        Entity entity = innermost();
        return entity == null
                ? fault
                : fault.within(
                        entity.describe(fault.start),
                        frames.get(0).start(),
                        frames.get(0).end());
    }
}

package dev.brine.xml.parser.dtd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.lex.Utf8Buffer;
import org.jspecify.annotations.Nullable;

/** Normalises an attribute value as section 3.3.3 says, expanding the entities in it. */
public final class ValueExpander extends EntityLexer {
    private final Utf8Buffer out = new Utf8Buffer();
    private final Place place;
    private @Nullable String unknown;

    /** Where a value stands, which decides what the constraint "Entity Declared" asks of it. */
    enum Place {
        START_TAG,
        INTERNAL_SUBSET,
        OUTSIDE
    }

    private ValueExpander(Dtd dtd, Place place) {
        super(dtd);
        this.place = place;
    }

    /** Expands the value of an attribute in a start tag. */
    public static ExpandedValue ofAttribute(Dtd dtd, byte[] bytes, int from, int to, boolean inEntity) {
        return expand(dtd, bytes, from, to, inEntity, Place.START_TAG);
    }

    static ExpandedValue expand(Dtd dtd, byte[] bytes, int from, int to, boolean inEntity, Place place) {
        ValueExpander expander = new ValueExpander(dtd, place);
        // The closing quote stays in view, so that a message about a broken reference can name it.
        expander.read(bytes, to + 1, true, inEntity);
        expander.p = from;
        try {
            expander.run(to);
        } catch (Fault fault) {
            throw expander.entities.atReference(fault);
        }
        return new ExpandedValue(expander.out.toString(), expander.unknown);
    }

    private void run(int end) {
        while (depth() > 0 || p < end) {
            int c = peek(p);
            if (c == END) {
                leave();
            } else if (c == '&') {
                include();
            } else if (c == '<') {
                throw lessThanInValue(p);
            } else if (Chars.isSpace(c)) {
                out.appendCodePoint(' ');
                p = c == '\r' && !inEntity ? carriageReturn(p) : p + 1;
            } else {
                copyRun(depth() > 0 ? limit : end);
            }
        }
    }

    private void copyRun(int stop) {
        int start = p;
        p = character(p);
        while (p < stop && bytes[p] >= ' ' && bytes[p] != '&' && bytes[p] != '<') {
            p++;
        }
        out.append(bytes, start, p);
    }

    private void include() {
        int start = p;
        p = reference(start);
        if (referenced != NAMED) {
            out.appendCodePoint(referenced);
            return;
        }
        String name = Spans.verbatim(bytes, start + 1, p - 1);
        Entity entity = place == Place.OUTSIDE ? dtd.parsedEntity(name, start, p) : dtd.declared(name, start, p);
        if (entity != null && entity.id != null) {
            throw Fault.syntax(start, p, entity.describe() + " is external, so an attribute value cannot include it");
        } else if (entity != null) {
            enter(entity, start);
            return;
        }
        String text = dtd.lookUp(name, start, p);
        if (text != null) {
            byte[] literal = text.getBytes(UTF_8);
            out.append(literal, 0, literal.length);
        } else if (place == Place.START_TAG) {
            dtd.requireTolerated(name, start, p);
        }
        unknown = text == null && unknown == null ? name : unknown;
    }
}

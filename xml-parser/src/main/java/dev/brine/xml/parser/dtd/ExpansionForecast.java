package dev.brine.xml.parser.dtd;

import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Spans;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out the least that a general entity expands to, so that a huge one is refused before it takes time or memory.
 * It looks at each entity's text once. The result may be too low, since the real count follows anyway, but never too
 * high.
 */
final class ExpansionForecast {
    static final long NOT_YET = -1;

    /** Caps the sums: it is far beyond any budget, and adding to it cannot overflow. */
    private static final long HUGE = Long.MAX_VALUE / 4;

    private final Entity entity;
    private final byte[] text;
    private int p;
    private long bytes;

    private ExpansionForecast(Entity entity, byte[] text) {
        this.entity = entity;
        this.text = text;
        this.bytes = text.length;
        // A reference back to this entity counts as 0, so that a cycle ends.
        entity.leastExpansion = 0;
    }

    static long leastExpansion(Entity top, Map<String, Entity> entities) {
        if (top.leastExpansion != NOT_YET) {
            return top.leastExpansion;
        }
        Deque<ExpansionForecast> open = new ArrayDeque<>();
        begin(top, open);
        while (!open.isEmpty()) {
            ExpansionForecast current = open.element();
            Entity inner = current.nextReference(entities);
            if (inner == null) {
                open.pop().entity.leastExpansion = current.bytes;
                inner = current.entity;
            } else if (begin(inner, open)) {
                continue;
            }
            if (!open.isEmpty()) {
                open.element().bytes = Math.min(HUGE, open.element().bytes + Math.max(0, inner.leastExpansion));
            }
        }
        return top.leastExpansion;
    }

    private static boolean begin(Entity entity, Deque<ExpansionForecast> open) {
        byte[] text = entity.internalText();
        if (entity.leastExpansion != NOT_YET || text == null) {
            return false;
        }
        open.push(new ExpansionForecast(entity, text));
        return true;
    }

    private @Nullable Entity nextReference(Map<String, Entity> entities) {
        for (int name = -1; p < text.length; p++) {
            if (text[p] == '&') {
                name = p + 1;
            } else if (p > 0 && text[p - 1] == '<' && (text[p] == '!' || text[p] == '?')) {
                // What looks like a reference from here on may stand in a comment, instruction or CDATA section.
                break;
            } else if (text[p] == ';' && name >= 0) {
                Entity entity =
                        Chars.predefined(text, name, p) < 0 ? entities.get(Spans.verbatim(text, name, p)) : null;
                if (entity != null) {
                    return entity;
                }
                name = -1;
            }
        }
        return null;
    }
}

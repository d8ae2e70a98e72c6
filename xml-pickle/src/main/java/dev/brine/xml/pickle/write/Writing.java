package dev.brine.xml.pickle.write;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.text.WriteContext;
import dev.brine.xml.render.XmlWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of one call that writes. */
final class Writing implements WriteContext {
    final XmlWriter out;

    /** The parser whose limits the output has to keep, so that it reads back. */
    final XmlParser parser;

    /** Set while writing something that has been seen to read back. */
    boolean verified;

    /** In a rehearsal, the variants of firstOf that were taken. */
    @Nullable
    List<Integer> decisions;

    /** The depth of the element that has declared all prefixes that the kept content inside it shares. */
    int prefixesSettledAt = Integer.MAX_VALUE;

    /** Null but while a deep value is written. */
    @Nullable
    Backlog backlog;

    private final long maxDepth;

    Writing(XmlWriter out, XmlParser parser) {
        this.out = out;
        this.parser = parser;
        maxDepth = parser.limit(Limit.DEPTH);
    }

    @Override
    public String qualify(Name name) {
        return out.qualify(name);
    }

    @Override
    public long maxDigits() {
        return parser.limit(Limit.NUMBER_DIGITS);
    }

    void beforeElement() {
        if (out.depth() >= maxDepth) {
            throw tooDeep();
        }
    }

    private XmlException tooDeep() {
        if (backlog != null) {
            backlog.refuseCycle();
        }
        String reason = "the value nests more than " + maxDepth + " elements deep and could not be read back; to allow"
                + " more, give the pickler a parser with a higher Limit.DEPTH";
        return XmlException.of(XmlException.Kind.LIMIT, reason, null, null, out.path(), null);
    }

    /** Locates what a codec or a user's function threw. {@code step} is what the path needs beyond the open element. */
    XmlException refusal(Exception thrown, String step) {
        Unfit unfit = Unfit.from(thrown);
        return XmlException.of(
                unfit.kind(XmlException.Kind.WRITE), unfit.reason(), null, null, out.path() + step, unfit.getCause());
    }
}

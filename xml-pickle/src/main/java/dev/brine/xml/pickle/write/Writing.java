package dev.brine.xml.pickle.write;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.shape.Conversion;
import dev.brine.xml.pickle.text.Destination;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.render.XmlWriter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of one call that writes. */
final class Writing implements Destination {
    final XmlWriter out;

    /** The parser whose limits the output has to keep, so that it reads back. */
    final XmlParser parser;

    /** Set while writing something that has been seen to read back. */
    boolean verified;

    /** In a rehearsal, the alternatives that were taken. */
    @Nullable
    List<Integer> decisions;

    long elements;

    private final long maxDepth;
    private @Nullable IdentityHashMap<Object, List<Part>> unwound;
    private @Nullable Object cyclic;

    /** Thrown at the depth limit. On its way up it finds out whether a value contains itself. */
    static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooDeep() {
            super(null, null, false, false);
        }
    }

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
        elements++;
        if (out.depth() >= maxDepth) {
            throw new TooDeep();
        }
    }

    /** Notes a value that was being written when there was no going deeper. */
    void unwinding(Part part, @Nullable Object value) {
        if (value == null || cyclic != null) {
            return;
        }
        if (unwound == null) {
            unwound = new IdentityHashMap<>();
        }
        List<Part> parts = unwound.get(value);
        if (parts == null) {
            parts = new ArrayList<>();
            unwound.put(value, parts);
        }
        if (parts.contains(part)) {
            cyclic = value;
        }
        parts.add(part);
    }

    XmlException tooDeep(boolean outOfStack) {
        if (cyclic != null) {
            return refuse(Unfit.show(cyclic) + " contains itself, so its XML would have no end");
        }
        String reason = outOfStack
                ? "the value nests too deeply for this thread's stack"
                : "the value nests more than " + maxDepth + " elements deep and could not be read back; to allow more,"
                        + " give the pickler a parser with a higher Limit.DEPTH";
        return XmlException.of(XmlException.Kind.LIMIT, reason, null, null, out.path(), null);
    }

    XmlException refuse(String reason) {
        return out.error(reason, null);
    }

    /** Locates what a codec or a user's function threw. {@code step} is what the path needs beyond the open element. */
    XmlException refuse(Exception thrown, String step) {
        Unfit unfit = Unfit.from(thrown);
        return XmlException.of(
                unfit.kind(XmlException.Kind.WRITE), unfit.reason(), null, null, out.path() + step, unfit.getCause());
    }

    Object nonNull(@Nullable Object value) {
        if (value == null) {
            throw refuse(Unfit.nullValue(), "");
        }
        return value;
    }

    <T> T as(Class<T> type, @Nullable Object value) {
        Object present = nonNull(value);
        if (!type.isInstance(present)) {
            throw refuse("expected a " + type.getSimpleName() + ", found " + Unfit.show(value));
        }
        return type.cast(present);
    }

    @Nullable
    Object convert(Conversion function, @Nullable Object value) {
        try {
            return function.apply(value);
        } catch (Exception e) {
            throw refuse(value == null && e instanceof NullPointerException ? Unfit.nullValue() : e, "");
        }
    }
}

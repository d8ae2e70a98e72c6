package dev.brine.xml.pickle.read;

import dev.brine.xml.Location;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.AttributeView;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.Unfit;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Input that does not fit. Backtracking discards most of these, so the message, the path and the position are worked
 * out only for the one that is reported.
 */
final class Mismatch extends RuntimeException {
    static final int NO_ATTRIBUTE = -1;

    private static final long serialVersionUID = 1;
    private static final int MOST_REASONS = 4;

    private final transient ElementView element;
    private final int attribute;
    private final transient Supplier<String> reason;
    private final boolean blank;
    private final transient List<Mismatch> alternatives;

    private Mismatch(
            ElementView element,
            int attribute,
            Supplier<String> reason,
            @Nullable Throwable cause,
            boolean blank,
            List<Mismatch> alternatives) {
        super(null, cause, false, false);
        this.element = element;
        this.attribute = attribute;
        this.reason = reason;
        this.blank = blank;
        this.alternatives = alternatives;
    }

    static Mismatch at(ElementView element, Supplier<String> reason) {
        return at(element, NO_ATTRIBUTE, reason);
    }

    static Mismatch at(ElementView element, int attribute, Supplier<String> reason) {
        return new Mismatch(element, attribute, reason, null, false, List.of());
    }

    /** Locates a codec's refusal. One that is due to a limit ends the reading: no alternative is tried after it. */
    static RuntimeException ofText(ElementView element, int attribute, String text, Unfit unfit) {
        Mismatch mismatch =
                new Mismatch(element, attribute, unfit::reason, unfit.getCause(), Blanks.isBlank(text), List.of());
        XmlException.Kind kind = unfit.kind(XmlException.Kind.BINDING);
        return kind == XmlException.Kind.BINDING ? mismatch : mismatch.report(kind, unfit.reason());
    }

    /** Locates what a user's constructor or function threw. */
    static Mismatch ofUserCode(ElementView element, int attribute, Exception thrown) {
        Unfit unfit = Unfit.from(thrown);
        return new Mismatch(element, attribute, unfit::reason, unfit.getCause(), false, List.of());
    }

    static Mismatch ofAll(ElementView element, List<Mismatch> alternatives) {
        boolean blank = true;
        for (Mismatch alternative : alternatives) {
            blank &= alternative.isBlankText(element);
        }
        return new Mismatch(element, NO_ATTRIBUTE, () -> "", null, blank, alternatives);
    }

    /** Tells whether all that is wrong is that the text of {@code at} is blank. */
    boolean isBlankText(ElementView at) {
        return blank && attribute == NO_ATTRIBUTE && element.equals(at);
    }

    /** Of several alternatives, reports those that got furthest into the input. */
    XmlException report() {
        Mismatch furthest = this;
        long furthestOffset = -1;
        Set<Mismatch> tied = new LinkedHashSet<>();
        Set<Mismatch> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Mismatch> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Mismatch next = waiting.remove();
            if (!seen.add(next)) {
                continue;
            }
            waiting.addAll(next.alternatives);
            long offset = next.alternatives.isEmpty() ? next.location().offset() : -1;
            if (offset > furthestOffset) {
                furthest = next;
                furthestOffset = offset;
                tied.clear();
            }
            if (offset >= 0 && offset == furthestOffset && tied.size() < MOST_REASONS) {
                tied.add(next);
            }
        }
        List<String> reasons =
                tied.stream().map(each -> each.reason.get()).distinct().toList();
        return furthest.report(
                XmlException.Kind.BINDING,
                (reasons.size() > 1 ? "no alternative reads: " : "") + String.join("; or ", reasons));
    }

    XmlException report(XmlException.Kind kind, String message) {
        String path = attribute == NO_ATTRIBUTE
                ? element.path()
                : element.path() + "/@" + element.attributeName(attribute).qualified();
        return XmlException.of(kind, message, source(element), location(), path, getCause());
    }

    static @Nullable String source(ElementView element) {
        return element.document().sourceName().orElse(null);
    }

    private Location location() {
        if (attribute == NO_ATTRIBUTE) {
            return element.location();
        }
        AttributeView view = element.attributes().get(attribute);
        return view.isSpecified() ? view.location() : element.location();
    }
}

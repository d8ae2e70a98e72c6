package dev.brine.xml.pickle.read;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.Unfit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Input that does not fit. Backtracking discards most of these, so the message, the path and the position are worked
 * out only for the one that is reported.
 */
final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_REASONS = 4;
    private static final Comparator<Mismatch> BY_POSITION =
            Comparator.<Mismatch>comparingLong(each -> each.element.order()).thenComparingInt(each -> each.attribute);

    private final transient InputElement element;
    private final int attribute;
    private final transient Supplier<String> reason;

    /** Whether all that is wrong is that the text is blank. */
    private boolean blank;

    /** The failures of all variants, if this stands for them. */
    private transient List<Mismatch> alternatives = List.of();

    private transient @Nullable WrapperAdvice wrapperAdvice;

    /** What to add to the reason if {@code item} proves to be an item of a collection. */
    private record WrapperAdvice(InputElement item, Supplier<String> advice) {}

    private Mismatch(InputElement element, int attribute, Supplier<String> reason, @Nullable Throwable cause) {
        super(null, cause, false, false);
        this.element = element;
        this.attribute = attribute;
        this.reason = reason;
    }

    static Mismatch at(InputElement element, Supplier<String> reason) {
        return at(element, InputElement.NO_ATTRIBUTE, reason);
    }

    static Mismatch at(InputElement element, int attribute, Supplier<String> reason) {
        return new Mismatch(element, attribute, reason, null);
    }

    /** Locates a refusal. One that is due to a limit ends the reading: no alternative is tried after it. */
    static RuntimeException of(InputElement element, int attribute, Unfit unfit, boolean blank) {
        Mismatch mismatch = new Mismatch(element, attribute, unfit::reason, unfit.getCause());
        mismatch.blank = blank;
        XmlException.Kind kind = unfit.kind(XmlException.Kind.BINDING);
        return kind == XmlException.Kind.BINDING ? mismatch : mismatch.report(kind, unfit.reason());
    }

    /** Locates what a user's constructor or function threw. */
    static RuntimeException ofUserCode(InputElement element, int attribute, Exception thrown) {
        return of(element, attribute, Unfit.from(thrown), false);
    }

    static Mismatch ofAll(InputElement element, List<Mismatch> alternatives) {
        Mismatch all = at(element, () -> "");
        all.alternatives = alternatives;
        all.blank = true;
        for (Mismatch alternative : alternatives) {
            all.blank &= alternative.isBlankText(element);
        }
        return all;
    }

    Mismatch withWrapperAdvice(InputElement item, Supplier<String> advice) {
        wrapperAdvice = new WrapperAdvice(item, advice);
        return this;
    }

    /** Returns this mismatch as it is worded in an item of a collection, which may be a wrapper that the model lacks. */
    Mismatch inItem(InputElement item) {
        WrapperAdvice known = wrapperAdvice;
        return known != null && known.item().equals(item)
                ? at(element, attribute, () -> reason.get() + known.advice().get())
                : this;
    }

    /** Tells whether all that is wrong is that the text of {@code at} is blank. */
    boolean isBlankText(InputElement at) {
        return blank && attribute == InputElement.NO_ATTRIBUTE && element.equals(at);
    }

    /** Of several alternatives, reports those that got furthest into the input. */
    XmlException report() {
        if (alternatives.isEmpty()) {
            return report(XmlException.Kind.BINDING, reason.get());
        }
        List<Mismatch> faults = new ArrayList<>();
        Set<Mismatch> seen = new HashSet<>();
        Deque<Mismatch> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Mismatch next = waiting.remove();
            if (seen.add(next) && !waiting.addAll(next.alternatives)) {
                faults.add(next);
            }
        }
        Mismatch furthest = Collections.max(faults, BY_POSITION);
        List<String> reasons = faults.stream()
                .filter(each -> BY_POSITION.compare(each, furthest) == 0)
                .limit(MOST_REASONS)
                .map(each -> each.reason.get())
                .distinct()
                .toList();
        return furthest.report(
                XmlException.Kind.BINDING,
                (reasons.size() > 1 ? "no alternative reads: " : "") + String.join("; or ", reasons));
    }

    private XmlException report(XmlException.Kind kind, String message) {
        return XmlException.of(
                kind, message, element.sourceName(), element.location(attribute), element.path(attribute), getCause());
    }
}

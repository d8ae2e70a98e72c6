package dev.brine.xml.parser;

import dev.brine.xml.Name;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A selector that takes records, and can do without the events of some parts of the input. With one, a parallel
 * {@linkplain XmlReader#selectRecords(RecordSelector) selection} splits a file or an array over its threads.
 *
 * <p>{@link #apply} must {@linkplain PassedEvent#take take} just the elements for which {@link #isRecord} holds. It and
 * {@link #shortcut} are called in the order of the input, on the thread that runs the stream.
 *
 * @param <R> the type of a result
 */
public interface RecordSelector<R> extends Function<PassedEvent, @Nullable R> {
    /** Tells whether an element is a record. Any thread may ask, also about text that only looks like an element. */
    boolean isRecord(Name name);

    /**
     * Offers to pass the next few whole elements, and what lies between them, with no events.
     *
     * @param names at least the names of the records among or inside them, and of all elements there that lie in no record
     * @return what gives the result for each of those records, on any thread; or null to have the events after all
     */
    @Nullable
    Function<ElementView, R> shortcut(Set<Name> names);
}

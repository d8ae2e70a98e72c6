package dev.brine.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An event with a value attached, such as its {@link Location}.
 *
 * @param <A> the type of the annotation
 */
public final class AnnotatedEvent<A> {
    private final Event event;
    private final A annotation;

    private AnnotatedEvent(Event event, A annotation) {
        this.event = Objects.requireNonNull(event, "event");
        this.annotation = Objects.requireNonNull(annotation, "annotation");
    }

    /** Attaches a value to an event. */
    public static <A> AnnotatedEvent<A> of(Event event, A annotation) {
        return new AnnotatedEvent<>(event, annotation);
    }

    /** Returns the event. */
    public Event event() {
        return event;
    }

    /** Returns the attached value. */
    public A annotation() {
        return annotation;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AnnotatedEvent<?> that
                && event.equals(that.event)
                && annotation.equals(that.annotation);
    }

    @Override
    public int hashCode() {
        return 31 * event.hashCode() + annotation.hashCode();
    }

    @Override
    public String toString() {
        return event + " at " + annotation;
    }
}

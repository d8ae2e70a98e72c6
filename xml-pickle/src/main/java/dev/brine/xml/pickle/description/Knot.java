package dev.brine.xml.pickle.description;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A reference to a description that does not exist yet, which is how a description comes to contain itself. */
public final class Knot {
    private final Supplier<Description> source;
    private final BooleanSupplier ready;
    private final Inheritance.@Nullable Heir heir;
    private final AtomicReference<@Nullable Description> target = new AtomicReference<>();

    private Knot(Supplier<Description> source, BooleanSupplier ready, Inheritance.@Nullable Heir heir) {
        this.source = source;
        this.ready = ready;
        this.heir = heir;
    }

    /** Returns a description that asks {@code source} no earlier than when it is checked or used. */
    public static Description lazy(Supplier<Description> source) {
        return new Knot(source, () -> false, null).description();
    }

    /** Returns what {@code definition} makes of a reference to its own result. */
    public static Description recursive(UnaryOperator<Description> definition) {
        AtomicReference<@Nullable Description> result = new AtomicReference<>();
        Supplier<Description> source = () -> {
            Description defined = result.get();
            if (defined == null) {
                throw new IllegalArgumentException("a recursive pickler is used before its definition has returned");
            }
            return defined;
        };
        Description defined = definition.apply(new Knot(source, () -> result.get() != null, null).description());
        result.set(defined);
        return defined;
    }

    /** Returns a description that is {@code change} applied to the target, once there is one. */
    Description then(UnaryOperator<Description> change, Inheritance.@Nullable Heir madeAs) {
        return new Knot(() -> change.apply(target()), this::isReady, madeAs).description();
    }

    /** No lock is held while a user's code runs, so two threads may both ask. They agree on the first answer. */
    Description target() {
        Description known = target.get();
        if (known == null) {
            Description found = source.get();
            known = target.compareAndExchange(null, found);
            return known == null ? found : known;
        }
        return known;
    }

    /** Tells whether the knot can be tied without asking a user's supplier. */
    public boolean isReady() {
        return target.get() != null || ready.getAsBoolean();
    }

    /** Tells whether this only hands something down to the target of another knot. */
    public boolean isCopy() {
        return heir != null;
    }

    /** Returns the knot that this one is a copy of, with what the copy inherited, or null if it is no copy. */
    Inheritance.@Nullable Heir heir() {
        return heir;
    }

    private Description description() {
        return Description.of(new Form.Deferred(this));
    }
}

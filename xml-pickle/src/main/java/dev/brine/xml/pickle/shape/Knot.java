package dev.brine.xml.pickle.shape;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A reference to a shape that does not exist yet, which is how a description comes to contain itself. */
public final class Knot {
    private final Supplier<Shape> source;
    private final BooleanSupplier ready;
    private final @Nullable Descent descent;
    private final AtomicReference<@Nullable Shape> target = new AtomicReference<>();

    /** Records that a knot is {@code origin} with {@code inherited} applied. */
    record Descent(Shape origin, Inherited inherited) {}

    Knot(Supplier<Shape> source, BooleanSupplier ready, @Nullable Descent descent) {
        this.source = source;
        this.ready = ready;
        this.descent = descent;
    }

    /** Returns a shape that asks {@code source} no earlier than when the description is checked or used. */
    public static Shape lazy(Supplier<Shape> source) {
        return new Knot(source, () -> false, null).shape();
    }

    /** Returns what {@code definition} makes of a reference to its own result. */
    public static Shape recursive(UnaryOperator<Shape> definition) {
        AtomicReference<@Nullable Shape> result = new AtomicReference<>();
        Supplier<Shape> source = () -> {
            Shape shape = result.get();
            if (shape == null) {
                throw new IllegalArgumentException("a recursive pickler is used before its definition has returned");
            }
            return shape;
        };
        Shape shape = definition.apply(new Knot(source, () -> result.get() != null, null).shape());
        result.set(shape);
        Checker.checkWhatIsReady(shape);
        return shape;
    }

    /** Returns a shape that is {@code change} applied to the target, once there is one. */
    Shape then(UnaryOperator<Shape> change, @Nullable Descent newDescent) {
        return new Knot(() -> change.apply(target()), this::isReady, newDescent).shape();
    }

    /** No lock is held while a user's code runs, so two threads may both ask. They agree on the first answer. */
    Shape target() {
        Shape known = target.get();
        if (known == null) {
            Shape found = source.get();
            known = target.compareAndExchange(null, found);
            return known == null ? found : known;
        }
        return known;
    }

    boolean isReady() {
        return target.get() != null || ready.getAsBoolean();
    }

    @Nullable
    Descent descent() {
        return descent;
    }

    private Shape shape() {
        return Shape.of(new Form.Deferred(this));
    }
}

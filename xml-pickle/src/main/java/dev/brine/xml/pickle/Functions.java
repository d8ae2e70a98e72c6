package dev.brine.xml.pickle;

import org.jspecify.annotations.Nullable;

/** Functions of three to eight arguments, which is what the constructors given to {@link Picklers#fields} are. */
public final class Functions {
    private Functions() {}

    /**
     * A function of three arguments.
     *
     * @param <A> the type of the first
     * @param <B> the type of the second
     * @param <C> the type of the third
     * @param <R> the type of the result
     */
    @FunctionalInterface
    public interface Of3<A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object, R> {
        /** Applies the function. */
        R apply(A a, B b, C c);
    }

    /**
     * A function of four arguments.
     *
     * @param <A> the type of the first
     * @param <B> the type of the second
     * @param <C> the type of the third
     * @param <D> the type of the fourth
     * @param <R> the type of the result
     */
    @FunctionalInterface
    public interface Of4<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            R> {
        /** Applies the function. */
        R apply(A a, B b, C c, D d);
    }

    /**
     * A function of five arguments.
     *
     * @param <A> the type of the first
     * @param <B> the type of the second
     * @param <C> the type of the third
     * @param <D> the type of the fourth
     * @param <E> the type of the fifth
     * @param <R> the type of the result
     */
    @FunctionalInterface
    public interface Of5<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            E extends @Nullable Object,
            R> {
        /** Applies the function. */
        R apply(A a, B b, C c, D d, E e);
    }

    /**
     * A function of six arguments.
     *
     * @param <A> the type of the first
     * @param <B> the type of the second
     * @param <C> the type of the third
     * @param <D> the type of the fourth
     * @param <E> the type of the fifth
     * @param <F> the type of the sixth
     * @param <R> the type of the result
     */
    @FunctionalInterface
    public interface Of6<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            E extends @Nullable Object,
            F extends @Nullable Object,
            R> {
        /** Applies the function. */
        R apply(A a, B b, C c, D d, E e, F f);
    }

    /**
     * A function of seven arguments.
     *
     * @param <A> the type of the first
     * @param <B> the type of the second
     * @param <C> the type of the third
     * @param <D> the type of the fourth
     * @param <E> the type of the fifth
     * @param <F> the type of the sixth
     * @param <G> the type of the seventh
     * @param <R> the type of the result
     */
    @FunctionalInterface
    public interface Of7<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            E extends @Nullable Object,
            F extends @Nullable Object,
            G extends @Nullable Object,
            R> {
        /** Applies the function. */
        R apply(A a, B b, C c, D d, E e, F f, G g);
    }

    /**
     * A function of eight arguments.
     *
     * @param <A> the type of the first
     * @param <B> the type of the second
     * @param <C> the type of the third
     * @param <D> the type of the fourth
     * @param <E> the type of the fifth
     * @param <F> the type of the sixth
     * @param <G> the type of the seventh
     * @param <H> the type of the eighth
     * @param <R> the type of the result
     */
    @FunctionalInterface
    public interface Of8<
            A extends @Nullable Object,
            B extends @Nullable Object,
            C extends @Nullable Object,
            D extends @Nullable Object,
            E extends @Nullable Object,
            F extends @Nullable Object,
            G extends @Nullable Object,
            H extends @Nullable Object,
            R> {
        /** Applies the function. */
        R apply(A a, B b, C c, D d, E e, F f, G g, H h);
    }
}
